#include "session/drawing.hpp"

#include "document/placing.hpp"
#include "lessons/refusal.hpp"
#include "session/editing.hpp"

namespace joinlab::ui {

void edit_drawing(Session& session, const std::function<void(Document&)>& change) {
  session.player.pause();
  edit_document(session, [&](Document& document) {
    if (session.pictures.shows_drawing()) place_by_hand(document, session.pictures.shown_places());
    change(document);
  });
}

void draw_hyperedge(Session& session, const std::vector<VertexId>& members) {
  // Whoever draws regions expects to see them, even round two vertices.
  if (session.pictures.style() == Style::regions) session.pictures.prefer(Style::regions);
  edit_drawing(session, [&](Document& document) { add_edge(document, members); });
}

void draw_edge(Session& session, VertexId first, VertexId second) {
  if (session.pictures.style() == Style::regions && session.editor.document().edges.empty()) {
    session.pictures.prefer(Style::graph);
    session.pictures.refit();
  }
  edit_drawing(session, [&](Document& document) { add_pair(document, first, second); });
}

void arrange_drawing(Session& session) {
  edit_document(session, [](Document& document) { document.placing = Document::Placing::none; });
}

void select_all(Session& session) {
  Things all;
  for (const VertexId vertex : session.playback.model().graph().vertices())
    all.emplace_back(vertex);
  session.selection.set(std::move(all));
}

void add_free_vertex(Session& session) {
  if (is_too_large(session.playback.model().graph())) return;
  Things selected = things_of(session.selection.vertices());
  edit_drawing(session, [&](Document& document) {
    // New vertices follow a spiral, so that a drawing made by keys alone stays compact.
    const auto count = static_cast<float>(document.vertices.size());
    Vec2 middle;
    for (const Document::Vertex& vertex : document.vertices) middle += vertex.place / count;
    selected.emplace_back(
        add_vertex(document, middle + at_angle(2.4F * count) * (70 * std::sqrt(count))));
  });
  session.selection.set(std::move(selected));
}

void join_selection(Session& session) {
  const std::vector<VertexId> members = session.selection.vertices();
  if (members.empty()) return;
  session.selection.clear();
  if (members.size() == 2 && session.pictures.style() == Style::graph)
    return draw_edge(session, members[0], members[1]);
  draw_hyperedge(session, members);
}

void delete_selection(Session& session) {
  if (session.selection.things().empty()) return;
  edit_drawing(session, [&](Document& document) { erase(document, session.selection.things()); });
}

void nudge_selection(Session& session, Vec2 direction) {
  const std::vector<VertexId> moved = session.selection.vertices();
  if (moved.empty() || !session.pictures.shows_drawing()) return;
  change_document(session, [&](Editor& editor) {
    editor.start_move(session.pictures.shown_places());
    editor.move(moved, direction * 24);
    editor.end_move();
  });
}

}  // namespace joinlab::ui
