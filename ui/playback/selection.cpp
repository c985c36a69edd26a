#include "playback/selection.hpp"

namespace joinlab::ui {

std::vector<VertexId> Selection::vertices() const { return vertices_among(things_); }

EdgeId Selection::hyperedge() const {
  return !things_.empty() && things_.front().is_edge() ? things_.front().edge() : none<EdgeId>;
}

void Selection::set(Things things) {
  if (things == things_) return;
  things_ = std::move(things);
  ++revision_;
}

void Selection::toggle(const Things& clicked) {
  Things things = things_;
  const bool was_selected =
      std::erase_if(things, [&](Thing thing) { return has(clicked, thing); }) != 0;
  if (clicked.empty() || !clicked.front().is_vertex() || hyperedge() != none<EdgeId>)
    things.clear();
  if (!was_selected) things.insert(things.end(), clicked.begin(), clicked.end());
  set(std::move(things));
}

std::vector<VertexId> vertices_among(const Things& things) {
  std::vector<VertexId> vertices;
  for (const Thing thing : things) {
    if (thing.is_vertex()) vertices.push_back(thing.vertex());
  }
  return vertices;
}

}  // namespace joinlab::ui
