#include "document/editor.hpp"

#include <utility>

#include "document/placing.hpp"
#include "document/reading.hpp"
#include "document/retyping.hpp"
#include "document/row_edits.hpp"
#include "joinlab/formats/files/list.hpp"
#include "lessons/pictures/graph_picture.hpp"
#include "lessons/pictures/region_picture.hpp"

namespace joinlab::ui {
namespace {

/// Whether a few keystrokes may have turned one text into the other.
bool is_much_like(std::string_view a, std::string_view b) {
  const auto head = std::mismatch(a.begin(), a.end(), b.begin(), b.end()).first - a.begin();
  const auto tail = std::mismatch(a.rbegin(), a.rend(), b.rbegin(), b.rend()).first - a.rbegin();
  return 2 * static_cast<std::size_t>(head + tail) > std::max(a.size(), b.size());
}

bool same_structure(const Document& first, const Document& second) {
  return first.edges == second.edges && first.tree == second.tree && first.sql == second.sql &&
         first.rule == second.rule && first.rows == second.rows &&
         first.decomposition == second.decomposition &&
         std::equal(first.vertices.begin(), first.vertices.end(), second.vertices.begin(),
                    second.vertices.end(), [](auto& a, auto& b) { return a.name == b.name; });
}

}  // namespace

std::string Editor::text() const {
  return document().source.empty() ? write_list(model_->named()) : document().source;
}

void Editor::open(Document document) {
  record(Change::opening);
  take_state({std::move(document), ++openings_});
}

void Editor::start_with(Document document, bool is_pristine) {
  history_ = History(is_pristine);
  take_state({std::move(document), ++openings_});
}

void Editor::begin_visit(Document document, bool is_pristine) {
  history_.begin_visit(state_, is_pristine);
  take_state({std::move(document), ++openings_});
}

void Editor::end_visit() {
  if (history_.before_visit() != nullptr) take_state(history_.end_visit());
}

std::vector<std::string> Editor::type(std::string_view text) {
  try {
    return take_text(text,
                     is_much_like(text, document().source) ? document().read_as : std::nullopt);
  } catch (const std::invalid_argument&) {
    // The query that was picked is no longer there.
    return take_text(text, {});
  }
}

std::vector<std::string> Editor::reread(Interpretation as, std::string_view text) {
  ongoing_ = Ongoing::nothing;
  return take_text(text, as);
}

std::vector<std::string> Editor::take_text(std::string_view text,
                                           const std::optional<Interpretation>& as) {
  const Document& before = document();
  ReadDocument read = read_document(text, as);
  Document& after = read.document;
  // The text names the vertices in no hyperedge only in a comment. They stay as long as it does.
  const bool has_loose_comment = text.find(loose_comment) != std::string_view::npos;
  for (const VertexId vertex : before.vertices.ids()) {
    if (!has_loose_comment || !model_->graph().holders(vertex).empty()) continue;
    const Document::Vertex& loose = before.vertices[vertex];
    const auto has_its_name = [&](const Document::Vertex& other) {
      return other.name == loose.name;
    };
    if (std::none_of(after.vertices.begin(), after.vertices.end(), has_its_name))
      after.vertices.add(loose);
  }
  inherit(after, before);
  if (after.rows.empty()) after.rows = rows_kept_from(before, after);
  if (after.decomposition.empty()) after.decomposition = before.decomposition;
  if (ongoing_ != Ongoing::typing) record(Change::edit);
  take_edit(std::move(after));
  ongoing_ = Ongoing::typing;
  return std::move(read.notices);
}

void Editor::edit(const std::function<void(Document&)>& change) {
  Document after = document();
  change(after);
  if (after == document()) return;
  if (!same_structure(after, document())) retype(after, document());
  record(Change::edit);
  take_edit(std::move(after));
}

void Editor::start_move(IdMap<VertexId, Vec2> places) {
  end_move();
  record(Change::edit);
  ongoing_ = Ongoing::moving;
  move_start_ = std::move(places);
  place_by_hand(state_.document, move_start_);
}

void Editor::move(const std::vector<VertexId>& vertices, Vec2 offset_from_start) {
  if (!is_moving()) start_move(places_of(document()));
  for (const VertexId vertex : vertices)
    state_.document.vertices[vertex].place = move_start_[vertex] + offset_from_start;
  give_way(state_.document, *model_, vertices);
  ++places_;
}

void Editor::end_move() {
  if (!is_moving()) return;
  ongoing_ = Ongoing::nothing;
  ++places_;
}

void Editor::set_root(std::string name, std::size_t step) {
  record(Change::root, step);
  state_.root = std::move(name);
}

void Editor::set_links(Script links) {
  if (links == state_.links) return;
  record(Change::links);
  state_.links = std::move(links);
}

void Editor::preset(std::string root, Script links) {
  state_.root = std::move(root);
  state_.links = std::move(links);
}

void Editor::forget_links() {
  state_.links.clear();
  history_.forget_links();
}

std::optional<std::size_t> Editor::undo(std::size_t step) {
  return history_.can_undo() ? take_entry(history_.undo(state_, step)) : std::nullopt;
}

std::optional<std::size_t> Editor::redo(std::size_t step) {
  return history_.can_redo() ? take_entry(history_.redo(state_, step)) : std::nullopt;
}

void Editor::retract() {
  undo();
  history_.forget_redo();
}

void Editor::record(Change change, std::size_t step) {
  history_.record({state_, change, step});
  ongoing_ = Ongoing::nothing;
}

void Editor::take_edit(Document document) {
  Script links = same_structure(document, state_.document) ? state_.links : Script();
  take_state({std::move(document), state_.document_id, state_.root, std::move(links)});
}

void Editor::take_state(Snapshot state) {
  if (state.document_id != state_.document_id || !same_structure(state.document, document())) {
    model_ = std::make_shared<Model>(model_of(state.document));
    ++structure_;
  }
  state_ = std::move(state);
  ongoing_ = Ongoing::nothing;
  ++places_;
  settle_places();
}

std::optional<std::size_t> Editor::take_entry(History::Entry entry) {
  ongoing_ = Ongoing::nothing;
  if (entry.change == Change::root) {
    state_.root = std::move(entry.state.root);
    return entry.step;
  }
  if (entry.change == Change::links) {
    state_.links = std::move(entry.state.links);
    return std::nullopt;
  }
  // The root may have been preset since the edit.
  if (entry.change == Change::edit) entry.state.root = state_.root;
  take_state(std::move(entry.state));
  return std::nullopt;
}

void Editor::settle_places() {
  Document& document = state_.document;
  if (!suits_regions(model_->graph()) && !suits_graph_picture(*model_)) {
    // Places that were chosen by hand wait until the hypergraph is small enough again.
    if (document.placing == Document::Placing::automatic)
      document.placing = Document::Placing::none;
    return;
  }
  if (document.placing == Document::Placing::none) arrange(document, *model_);
  std::vector<VertexId> all;
  for (const VertexId vertex : document.vertices.ids()) all.push_back(vertex);
  give_way(document, *model_, all);
}

}  // namespace joinlab::ui
