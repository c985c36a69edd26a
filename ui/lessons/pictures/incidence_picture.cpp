#include "lessons/pictures/incidence_picture.hpp"

#include "scene/room_layout.hpp"
#include "scene/routing.hpp"

namespace joinlab::ui {
namespace {

constexpr float roomy_gap = 24;
constexpr float tight_gap = 18;

Level level_between(Level vertex, Level edge) {
  if (vertex == Level::gone || edge == Level::gone) return Level::gone;
  if (is_lit(vertex) && is_lit(edge)) return vertex == Level::alarm ? vertex : Level::strong;
  return vertex == Level::quiet || edge == Level::quiet ? Level::quiet : Level::normal;
}

}  // namespace

BoxGraph incidence_boxes(const Model& model, const Folds& folds, float gap) {
  const Hypergraph& graph = model.graph();
  BoxGraph boxes{.gap = gap};
  IdMap<VertexId, std::uint32_t> position(graph.vertex_count());
  for (const VertexId vertex : folds.firsts()) {
    position[vertex] = static_cast<std::uint32_t>(boxes.sizes.size());
    boxes.sizes.push_back(folds.size(model, vertex));
  }
  for (const EdgeId edge : graph.edges()) {
    for (const VertexId vertex : graph.members(edge)) {
      if (folds.first_of(vertex) == vertex)
        boxes.edges.emplace_back(boxes.sizes.size(), position[vertex]);
    }
    boxes.sizes.push_back(edge_chip(model, edge, Level::normal).size);
  }
  return boxes;
}

IncidencePicture::IncidencePicture(const Model& model, Vec2 room, bool may_fold)
    : model_(model),
      folds_(model.graph()),
      graph_(incidence_boxes(model, folds_, roomy_gap)),
      centres_(lay_out_graph(graph_, room)) {
  const auto zoom = [&] { return fit_zoom(bounds_of(centres_, graph_.sizes).size(), room); };
  const auto fill = [&](Folds folds, float least_zoom) {
    BoxGraph graph = incidence_boxes(model, folds, tight_gap);
    if (!suits_room_layout(graph) || expected_zoom(graph, room) < least_zoom) return;
    centres_ = fill_room(graph, room);
    graph_ = std::move(graph);
    folds_ = std::move(folds);
  };
  const bool has_twins = may_fold && Folds::of_twins(model.graph()).folds_any();
  if (zoom() < 0.9F || (suits_room_layout(graph_) && count_tangles(graph_, centres_) > 0))
    fill(folds_, has_twins ? legible_zoom : 0);
  if (zoom() < legible_zoom && has_twins) fill(Folds::of_twins(model.graph()), 0);
  curves_ = route_all(boxes({model.graph(), Level::normal}), graph_);
}

Fit IncidencePicture::fit(const Model& model, Vec2 room) {
  const auto zoom = [&](const Folds& folds) {
    return 0.95F * expected_zoom(incidence_boxes(model, folds, tight_gap), room);
  };
  return {zoom(Folds(model.graph())), zoom(Folds::of_twins(model.graph()))};
}

std::vector<Box> IncidencePicture::boxes(const Emphasis& emphasis) const {
  std::vector<Box> all;
  all.reserve(centres_.size());
  for (const VertexId vertex : folds_.firsts())
    all.push_back(folds_.box(model_, vertex, emphasis.vertices));
  for (const EdgeId edge : model_.graph().edges())
    all.push_back(edge_chip(model_, edge, emphasis.edges[edge]));
  for (std::size_t at = 0; at < all.size(); ++at) all[at].centre = centres_[at];
  return all;
}

Scene IncidencePicture::draw(const Emphasis& emphasis) const {
  Scene scene{.boxes = boxes(emphasis)};
  for (const Box& box : scene.boxes) {
    if (is_lit(emphasis[box.thing])) scene.focus.add(box.rect());
  }
  scene.links.reserve(curves_.size());
  for (std::size_t at = 0; at < curves_.size(); ++at) {
    const Box& edge = scene.boxes[graph_.edges[at].first];
    const Box& vertex = scene.boxes[graph_.edges[at].second];
    const Link link{.key = {Role::stub, edge.key.first, vertex.key.first},
                    .curve = curves_[at],
                    .ends = {edge.thing, vertex.thing}};
    scene.links.push_back(
        styled(link, level_between(emphasis[vertex.thing], emphasis[edge.thing])));
  }
  return scene;
}

}  // namespace joinlab::ui
