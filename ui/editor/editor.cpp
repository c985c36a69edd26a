#include "editor/editor.hpp"

#include "editor/placing.hpp"
#include "editor/saving.hpp"
#include "joinlab/formats/decode.hpp"
#include "joinlab/formats/list.hpp"
#include "joinlab/formats/read.hpp"
#include "lessons/pictures/region_picture.hpp"

namespace joinlab::ui {
namespace {

Document read_document(std::string_view bytes, std::optional<Interpretation> as,
                       Editor::Remarks& remarks) {
  Reading reading = as ? read_hypergraph(bytes, as->format, as->swapped) : read_hypergraph(bytes);
  Document document = document_of(reading);
  // Typing detects the format afresh, so text that was read in a chosen way is shown as a list.
  if (!as && reading.format != Format::hif) document.source = decode_text(bytes, remarks.notices);

  remarks = {std::move(reading.notices), reading.other, std::move(reading.annotations.settings)};
  return document;
}

bool same_structure(const Document& first, const Document& second) {
  return first.edges == second.edges && first.tree == second.tree &&
         std::equal(first.vertices.begin(), first.vertices.end(), second.vertices.begin(),
                    second.vertices.end(), [](auto& a, auto& b) { return a.name == b.name; });
}

}  // namespace

Editor::Editor() : model_(std::make_shared<Model>(model_of(document_))) {}

std::string Editor::text() const {
  return document_.source.empty() ? write_list(model_->named()) : document_.source;
}

Editor::Remarks Editor::open(std::string_view bytes, std::optional<Interpretation> as) {
  Remarks remarks;
  replace(read_document(bytes, as, remarks));
  return remarks;
}

void Editor::open(const NamedHypergraph& named) { replace(document_of(named)); }

void Editor::replace(Document document) {
  record(Ongoing::nothing, true);
  adopt(std::move(document));
  ++revisions_.opened;
}

Editor::Remarks Editor::type(std::string_view text) {
  Remarks remarks;
  Document document = read_document(text, {}, remarks);
  // The text names the vertices in no hyperedge only in a comment. They stay as long as it does.
  const std::string_view comment = text.substr(std::min(text.find(loose_comment), text.size()));
  for (const VertexId vertex : document_.vertices.ids()) {
    if (comment.empty() || !model_->graph().holders(vertex).empty()) continue;
    const Document::Vertex& loose = document_.vertices[vertex];
    const auto has_its_name = [&](const Document::Vertex& other) {
      return other.name == loose.name;
    };
    if (std::none_of(document.vertices.begin(), document.vertices.end(), has_its_name)) {
      document.vertices.add(loose);
    }
  }
  inherit(document, document_);
  record(Ongoing::typing);
  adopt(std::move(document));
  return remarks;
}

void Editor::edit(const std::function<void(Document&)>& change) {
  Document document = document_;
  change(document);
  if (document == document_) return;
  document.source.clear();
  record(Ongoing::nothing);
  adopt(std::move(document));
}

void Editor::arrange() {
  Document document = document_;
  document.placing = Document::Placing::none;
  record(Ongoing::nothing);
  adopt(std::move(document));
}

void Editor::move(const std::vector<VertexId>& vertices, Vec2 offset_from_start) {
  record(Ongoing::moving);
  const Document& start = earlier_.back().document;
  for (const VertexId vertex : vertices) {
    document_.vertices[vertex].place = start.vertices[vertex].place + offset_from_start;
  }
  give_way(document_, *model_, vertices);
  document_.placing = Document::Placing::by_hand;
  ++revisions_.places;
}

void Editor::forget_history() {
  earlier_.clear();
  later_.clear();
  ongoing_ = Ongoing::nothing;
}

void Editor::record(Ongoing kind, bool opens) {
  if (kind == Ongoing::nothing || kind != ongoing_) earlier_.push_back({document_, opens});
  later_.clear();
  ongoing_ = kind;
}

void Editor::adopt(Document document) {
  if (!same_structure(document, document_)) {
    model_ = std::make_shared<Model>(model_of(document));
    ++revisions_.structure;
  }
  document_ = std::move(document);
  ++revisions_.places;
  if (!suits_regions(model_->graph())) {
    // Places that were chosen by hand wait until the hypergraph is small enough again.
    if (document_.placing == Document::Placing::automatic)
      document_.placing = Document::Placing::none;
    return;
  }
  if (document_.placing == Document::Placing::none) ui::arrange(document_, *model_);
  std::vector<VertexId> all;
  for (const VertexId vertex : document_.vertices.ids()) all.push_back(vertex);
  give_way(document_, *model_, all);
}

void Editor::travel(std::vector<Past>& from, std::vector<Past>& to) {
  if (from.empty()) return;
  Past past = std::move(from.back());
  from.pop_back();
  to.push_back({document_, past.across_opening});
  ongoing_ = Ongoing::nothing;
  adopt(std::move(past.document));
  if (past.across_opening) ++revisions_.opened;
}

}  // namespace joinlab::ui
