#include "lessons/pictures/region_fitting.hpp"

#include "lessons/pictures/incidence_picture.hpp"
#include "lessons/pictures/region_picture.hpp"
#include "scene/room_layout.hpp"

namespace joinlab::ui {
namespace {

/// From here on, twins need not fold.
constexpr float easy_zoom = 0.9F;
constexpr float least_unfolded_zoom = 0.7F;
/// A picture that shares a laptop's stage with another is narrower than this.
constexpr float enlarged_width = 750;
constexpr float outline_gap = 22;

/// A handful of vertices is never folded, since a beginner has to see each of them.
bool is_worth_folding(const Hypergraph& graph) { return graph.vertex_count() > 8; }

/// How far the outlines reach beyond the vertices. It grows with the hyperedges that meet in one.
float rim_of(const Hypergraph& graph) {
  std::size_t most = 1;
  for (const VertexId vertex : graph.vertices())
    most = std::max(most, graph.holders(vertex).size());
  return 8 + std::min(6.5F * static_cast<float>(most - 1), 36.0F);
}

Vec2 inner_room(const Model& model, Vec2 room) {
  const float rim = 2 * rim_of(model.graph());
  return {std::max(room.x - rim, 40.0F), std::max(room.y - rim, 40.0F)};
}

float drawn_zoom(const Model& model, const IdMap<VertexId, Vec2>& places, Vec2 room) {
  return fit_of(RegionPicture(model).draw(places, {model.graph(), Level::normal}, false), room)
      .terse;
}

Rect label_bounds(const Model& model, const IdMap<VertexId, Vec2>& places) {
  Rect bounds;
  for (const Rect& rect : vertex_rects(model, Folds::at_places(model.graph(), places), places))
    bounds.add(rect);
  return bounds;
}

/// Stretches a drawing until its labels span `size`, and unfolds its twins within that.
IdMap<VertexId, Vec2> spread_over(const Model& model, IdMap<VertexId, Vec2> places, Vec2 size) {
  const Rect centres = bounds_of(Polygon(places.begin(), places.end()));
  const Vec2 spare = size - label_bounds(model, places).size();
  const Vec2 stretch{1 + std::max(spare.x, 0.0F) / std::max(centres.width(), 100.0F),
                     1 + std::max(spare.y, 0.0F) / std::max(centres.height(), 100.0F)};
  for (Vec2& place : places) place = {place.x * stretch.x, place.y * stretch.y};
  const Rect within = label_bounds(model, places);
  return unfolded(model, std::move(places), within);
}

}  // namespace

float zoom_with(const Model& model, const IdMap<VertexId, Vec2>& places, Vec2 room) {
  const Rect bounds = label_bounds(model, places);
  return bounds.empty() ? 1 : fit_zoom(bounds.grown(rim_of(model.graph()) + 14).size(), room);
}

Fit region_fit(const Model& model, const IdMap<VertexId, Vec2>& usual, Vec2 room) {
  float zoom = zoom_with(model, usual, room);
  for (const Folds& folds : {Folds(model.graph()), Folds::of_twins(model.graph())}) {
    const BoxGraph graph = incidence_boxes(model, folds, outline_gap);
    if (suits_room_layout(graph) && (!folds.folds_any() || is_worth_folding(model.graph())))
      zoom = std::max(zoom, 0.94F * expected_zoom(graph, inner_room(model, room)));
  }
  return {zoom * 0.94F, zoom};
}

IdMap<VertexId, Vec2> places_for_room(const Model& model, const IdMap<VertexId, Vec2>& usual,
                                      Vec2 room, bool may_fold) {
  const Folds twins = Folds::of_twins(model.graph());
  const bool folds_any = may_fold && twins.folds_any() && is_worth_folding(model.graph());
  if (!suits_room_layout(incidence_boxes(model, folds_any ? twins : Folds(model.graph()), 0)))
    return usual;
  IdMap<VertexId, Vec2> best = usual;
  float highest = drawn_zoom(model, usual, room);
  const auto attempt = [&](const Folds& folds, Vec2 shape, float least_zoom) {
    // A hyperedge's box pulls its vertices together, and keeps room for its label among them.
    const BoxGraph graph = incidence_boxes(model, folds, outline_gap);
    const Vec2 inner = inner_room(model, shape);
    if (!suits_room_layout(graph) || expected_zoom(graph, inner) < least_zoom) return;
    const std::vector<Vec2> centres = fill_room(graph, inner);
    IdMap<VertexId, Vec2> places(usual.size());
    for (std::size_t at = 0; at < folds.firsts().size(); ++at) {
      for (const VertexId twin : folds.twins_of(folds.firsts()[at])) places[twin] = centres[at];
    }
    const float zoom = drawn_zoom(model, places, room);
    if (zoom > highest) best = std::move(places);
    highest = std::max(highest, zoom);
  };
  if (highest < easy_zoom) attempt(Folds(model.graph()), room, folds_any ? easy_zoom : 0);
  if (highest < easy_zoom - 0.05F && folds_any) {
    attempt(twins, room, 0);
    // Whoever enlarges a picture wants all of its names, and not the folded ones in larger type.
    if (highest > 1 && room.x >= enlarged_width) {
      highest = legible_zoom;
      attempt(Folds(model.graph()), room, 0);
    }
  }
  // The labels find their places only afterwards, and may have stood out at one side.
  for (const Vec2 trim : {Vec2{40, 0}, Vec2{0, 30}}) {
    if (highest < legible_zoom && highest > readable_zoom)
      attempt(folds_any ? twins : Folds(model.graph()), room - trim, 0);
  }
  return best;
}

IdMap<VertexId, Vec2> unfolded(const Model& model, IdMap<VertexId, Vec2> places,
                               const Rect& within) {
  const Folds folds = Folds::at_places(model.graph(), places);
  const IdMap<VertexId, Rect> rects = vertex_rects(model, Folds(model.graph()), places);
  std::vector<Rect> taken;
  for (const VertexId first : folds.firsts()) taken.push_back(rects[first]);
  for (const VertexId vertex : places.ids()) {
    if (folds.first_of(vertex) != vertex)
      places[vertex] = taken.emplace_back(free_place(rects[vertex], taken, within)).centre();
  }
  return places;
}

IdMap<VertexId, Vec2> unfolded_if_roomy(const Model& model, const IdMap<VertexId, Vec2>& places,
                                        Vec2 room) {
  constexpr Vec2 outlines{50, 50};
  if (!Folds::at_places(model.graph(), places).folds_any()) return places;
  // A drawing that was folded for this very room fills it, and must not change after a drag.
  const Vec2 size = label_bounds(model, places).size() + outlines;
  const Vec2 used = size * std::min(fit_zoom(size, room), 1.0F);
  if (used.x * used.y > 0.7F * room.x * room.y) return places;
  for (const float zoom : {1.0F, easy_zoom, 0.82F, 0.76F, least_unfolded_zoom}) {
    IdMap<VertexId, Vec2> spread = spread_over(model, places, room / zoom - outlines);
    if (fit_zoom(label_bounds(model, spread).size() + outlines, room) >= 0.98F * zoom)
      return spread;
  }
  return places;
}

}  // namespace joinlab::ui
