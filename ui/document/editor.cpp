#include "editor/editor.hpp"

#include "editor/placing.hpp"
#include "editor/retyping.hpp"
#include "editor/row_edits.hpp"
#include "editor/saving.hpp"
#include "joinlab/formats/decode.hpp"
#include "joinlab/formats/list.hpp"
#include "joinlab/formats/read.hpp"
#include "lessons/pictures/graph_picture.hpp"
#include "lessons/pictures/region_picture.hpp"

namespace joinlab::ui {
namespace {

Document read_document(std::string_view bytes, const std::optional<Interpretation>& as,
                       Editor::Remarks& remarks) {
  const auto outcome = std::make_shared<sql::Outcome>(sql::read(bytes, sql::request_for(as)));
  Reading reading = std::move(outcome->reading);
  Document document = document_of(reading);
  if (outcome->query) document.sql = outcome;
  if (reading.format != Format::hif) {
    document.source = decode_text(bytes, remarks.notices);
    document.read_as = as;
  }

  remarks = {std::move(reading.notices), reading.other, std::move(reading.annotations.settings)};
  return document;
}

/// Whether one is the other after a few keys, and not a new text.
bool is_much_like(std::string_view a, std::string_view b) {
  const auto head = std::mismatch(a.begin(), a.end(), b.begin(), b.end()).first - a.begin();
  const auto tail = std::mismatch(a.rbegin(), a.rend(), b.rbegin(), b.rend()).first - a.rbegin();
  return 2 * static_cast<std::size_t>(head + tail) > std::max(a.size(), b.size());
}

bool same_structure(const Document& first, const Document& second) {
  return first.edges == second.edges && first.tree == second.tree && first.sql == second.sql &&
         first.rows == second.rows &&
         std::equal(first.vertices.begin(), first.vertices.end(), second.vertices.begin(),
                    second.vertices.end(), [](auto& a, auto& b) { return a.name == b.name; });
}

}  // namespace

Editor::Editor() : model_(std::make_shared<Model>(model_of(document_))) {}

std::string Editor::text() const {
  return document_.source.empty() ? write_list(model_->named()) : document_.source;
}

Editor::Remarks Editor::open(std::string_view bytes, const std::optional<Interpretation>& as) {
  Remarks remarks;
  open(read_document(bytes, as, remarks));
  return remarks;
}

void Editor::open(const NamedHypergraph& named,
                  const std::optional<IdMap<VertexId, Vec2>>& places) {
  Document document = document_of(named);
  if (places) place_by_hand(document, *places);
  open(std::move(document));
}

void Editor::open(Document document) {
  record(Ongoing::nothing, true);
  adopt(std::move(document));
  ++revisions_.opened;
}

Editor::Remarks Editor::type(std::string_view text) {
  try {
    return take_text(text, is_much_like(text, document_.source) ? document_.read_as : std::nullopt);
  } catch (const std::invalid_argument&) {
    // The query that was picked is no longer there.
    return take_text(text, {});
  }
}

Editor::Remarks Editor::reread(Interpretation as) {
  ongoing_ = Ongoing::nothing;
  return take_text(text(), as);
}

Editor::Remarks Editor::take_text(std::string_view text, const std::optional<Interpretation>& as) {
  Remarks remarks;
  Document document = read_document(text, as, remarks);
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
  if (document.rows.empty()) document.rows = rows_kept_from(document_, document);
  record(Ongoing::typing);
  adopt(std::move(document));
  return remarks;
}

void Editor::edit(const std::function<void(Document&)>& change) {
  Document document = document_;
  change(document);
  if (document == document_) return;
  retype(document, document_);
  record(Ongoing::nothing);
  adopt(std::move(document));
}

void Editor::arrange() {
  Document document = document_;
  document.placing = Document::Placing::none;
  record(Ongoing::nothing);
  adopt(std::move(document));
}

void Editor::start_move(IdMap<VertexId, Vec2> places) {
  end_move();
  record(Ongoing::moving);
  move_start_ = std::move(places);
  place_by_hand(document_, move_start_);
}

void Editor::move(const std::vector<VertexId>& vertices, Vec2 offset_from_start) {
  if (!is_moving()) start_move(places_of(document_));
  for (const VertexId vertex : vertices)
    document_.vertices[vertex].place = move_start_[vertex] + offset_from_start;
  give_way(document_, *model_, vertices);
  ++revisions_.places;
}

void Editor::cancel_move() {
  if (!is_moving()) return;
  undo();
  later_.clear();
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
  if (!suits_regions(model_->graph()) && !suits_graph_picture(*model_)) {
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
