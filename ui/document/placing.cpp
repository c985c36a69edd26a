#include "document/placing.hpp"

#include <map>

#include "lessons/pictures/graph_picture.hpp"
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

void inherit_fields(Document& document, const Document& earlier) {
  document.network_type = earlier.network_type;
  document.metadata = earlier.metadata;
  std::map<std::string_view, VertexId> vertices;
  for (const VertexId vertex : document.vertices.ids())
    vertices[document.vertices[vertex].name] = vertex;
  for (const Document::Vertex& old : earlier.vertices) {
    if (vertices.count(old.name) != 0) document.vertices[vertices[old.name]].record = old.record;
  }
  std::map<std::string_view, const Document::Edge*> edges;
  for (const Document::Edge& old : earlier.edges) edges[old.name] = &old;
  for (Document::Edge& edge : document.edges) {
    if (edges.count(edge.name) == 0) continue;
    const Document::Edge& old = *edges[edge.name];
    edge.color = old.color;
    edge.record = old.record;
    for (const auto& [vertex, record] : old.incidences) {
      const auto found = vertices.find(earlier.vertices[vertex].name);
      if (found != vertices.end()) edge.incidences.push_back({found->second, record});
    }
  }
}

}  // namespace

IdMap<VertexId, Vec2> places_of(const Document& document) {
  IdMap<VertexId, Vec2> places;
  for (const Document::Vertex& vertex : document.vertices) places.add(vertex.place);
  return places;
}

void arrange(Document& document, const Model& model) {
  const IdMap<VertexId, Vec2> places =
      suits_regions(model.graph()) ? automatic_places(model) : graph_places(model, {600, 500});
  for (const VertexId vertex : places.ids()) document.vertices[vertex].place = places[vertex];
  document.placing = Document::Placing::automatic;
}

void give_way(Document& document, const Model& model, const std::vector<VertexId>& yielding) {
  // Each drag in a picture that is zoomed far out could make it many times as large.
  constexpr float farthest = 100'000;
  for (const VertexId vertex : yielding) {
    Vec2& place = document.vertices[vertex].place;
    place = {std::clamp(place.x, -farthest, farthest), std::clamp(place.y, -farthest, farthest)};
  }
  const IdMap<VertexId, Vec2> places = places_of(document);
  const Folds folds = Folds::at_places(model.graph(), places);
  const IdMap<VertexId, Rect> rects = vertex_rects(model, folds, places);
  std::vector<Rect> standing;
  for (const VertexId vertex : folds.firsts()) {
    if (std::count(yielding.begin(), yielding.end(), vertex) == 0)
      standing.push_back(rects[vertex]);
  }
  for (const VertexId vertex : yielding) {
    if (folds.first_of(vertex) != vertex) continue;
    standing.push_back(free_place(rects[vertex], standing));
    if (standing.back() == rects[vertex]) continue;
    for (const VertexId twin : folds.twins_of(vertex))
      document.vertices[twin].place = standing.back().centre();
  }
}

void place_by_hand(Document& document, const IdMap<VertexId, Vec2>& places) {
  for (const VertexId vertex : places.ids()) document.vertices[vertex].place = places[vertex];
  document.placing = Document::Placing::by_hand;
}

void inherit(Document& document, const Document& earlier) {
  inherit_fields(document, earlier);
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
