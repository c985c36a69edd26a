// Edits in the drawing. They leave the vertices where the user sees them.
#pragma once

#include "session/session.hpp"

namespace joinlab::ui {

void edit_drawing(Session& session, const std::function<void(Document&)>& change);
void draw_hyperedge(Session& session, const std::vector<VertexId>& members);
void draw_edge(Session& session, VertexId first, VertexId second);
/// Lays the drawing out automatically again.
void arrange_drawing(Session& session);

void select_all(Session& session);
/// The new vertex stands beside the drawing, and is added to the selected ones.
void add_free_vertex(Session& session);
/// These three do nothing where the selection does not fit.
void join_selection(Session& session);
void delete_selection(Session& session);
void nudge_selection(Session& session, Vec2 direction);

}  // namespace joinlab::ui
