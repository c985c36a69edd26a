#include "editor/placing.hpp"

#include <map>

#include "lessons/pictures/region_picture.hpp"
#include "scene/regions.hpp"

namespace joinlab::ui {
namespace {

/// A new vertex goes beside the placed ones that it shares a hyperedge with.
Vec2 place_beside(const Document& document, VertexId vertex, const IdMap<VertexId, bool>& placed) {
  Rect all;
  Rect mates;
  std::vector<Rect> taken;
  for (const VertexId other : placed.ids()) {
    if (!placed[other]) continue;
    all.add(document.vertices[other].place);
    taken.push_back(Rect::around(document.vertices[other].place, {90, 2 * vertex_radius}));
  }
  for (const Document::Edge& edge : document.edges) {
    if (std::count(edge.members.begin(), edge.members.end(), vertex) == 0) continue;
    for (const VertexId member : edge.members) {
      if (placed[member]) mates.add(document.vertices[member].place);
    }
  }
  const Vec2 wanted = mates.empty() ? Vec2{all.max.x + 100, all.centre().y}
                                    : mates.centre() + unit(mates.centre() - all.centre()) * 80;
  return free_place(Rect::around(wanted, {60, 2 * vertex_radius}), taken).centre();
}

}  // namespace

IdMap<VertexId, Vec2> places_of(const Document& document) {
  IdMap<VertexId, Vec2> places;
  for (const Document::Vertex& vertex : document.vertices) places.add(vertex.place);
  return places;
}

void arrange(Document& document, const Model& model) {
  const IdMap<VertexId, Vec2> places = automatic_places(model);
  for (const VertexId vertex : places.ids()) document.vertices[vertex].place = places[vertex];
  document.placing = Document::Placing::automatic;
}

void give_way(Document& document, const Model& model, const std::vector<VertexId>& yielding) {
  const IdMap<VertexId, Rect> rects = vertex_rects(model, places_of(document));
  std::vector<Rect> standing;
  for (const VertexId vertex : rects.ids()) {
    if (std::count(yielding.begin(), yielding.end(), vertex) == 0)
      standing.push_back(rects[vertex]);
  }
  for (const VertexId vertex : yielding) {
    standing.push_back(free_place(rects[vertex], standing));
    if (standing.back() != rects[vertex])
      document.vertices[vertex].place = standing.back().centre();
  }
}

void inherit(Document& document, const Document& earlier) {
  std::map<std::string_view, std::size_t> colors;
  for (const Document::Edge& edge : earlier.edges) colors[edge.name] = edge.color;
  for (Document::Edge& edge : document.edges) {
    if (colors.count(edge.name) != 0) edge.color = colors[edge.name];
  }

  constexpr std::size_t most_new = 30;
  std::map<std::string_view, Vec2> places;
  for (const Document::Vertex& vertex : earlier.vertices) places[vertex.name] = vertex.place;
  IdMap<VertexId, bool> placed(document.vertices.size());
  std::size_t missing = 0;
  for (const VertexId vertex : placed.ids()) {
    const auto found = places.find(document.vertices[vertex].name);
    placed[vertex] = found != places.end();
    if (placed[vertex]) document.vertices[vertex].place = found->second;
    missing += placed[vertex] ? 0 : 1;
  }
  const bool is_similar = 2 * missing <= placed.size() && missing <= most_new;
  if (earlier.placing != Document::Placing::by_hand || !is_similar) return;
  for (const VertexId vertex : placed.ids()) {
    if (!placed[vertex]) document.vertices[vertex].place = place_beside(document, vertex, placed);
    placed[vertex] = true;
  }
  document.placing = Document::Placing::by_hand;
}

}  // namespace joinlab::ui
