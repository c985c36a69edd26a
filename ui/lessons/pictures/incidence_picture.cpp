#include "lessons/pictures/incidence_picture.hpp"

namespace joinlab::ui {
namespace {

std::vector<Box> boxes_of(const Model& model, const Emphasis& emphasis) {
  std::vector<Box> boxes;
  boxes.reserve(model.graph().vertex_count() + model.graph().edge_count());
  for (const VertexId vertex : model.graph().vertices()) {
    boxes.push_back(vertex_box(model, vertex, emphasis.vertices[vertex]));
  }
  for (const EdgeId edge : model.graph().edges()) {
    boxes.push_back(edge_chip(model, edge, emphasis.edges[edge]));
  }
  return boxes;
}

/// Large graphs stand in rows, where a straight edge would run through all boxes between its ends.
Curve route_blindly(const Box& from, const Box& to, float gap) {
  const float span = std::abs(to.centre.x - from.centre.x);
  const bool is_clear =
      from.centre.y != to.centre.y || span < (from.size.x + to.size.x) / 2 + 3 * gap;
  const float bulge = is_clear ? 0 : 0.6F * from.size.y + 0.06F * span;
  const Curve curve = Curve::bent(from.centre, to.centre, 1.5F * bulge);
  return Curve::bent(from.rim_towards(curve.points[1]), to.rim_towards(curve.points[2]), bulge);
}

Level level_between(Level vertex, Level edge) {
  if (vertex == Level::gone || edge == Level::gone) return Level::gone;
  if (is_lit(vertex) && is_lit(edge)) return vertex == Level::alarm ? vertex : Level::strong;
  return vertex == Level::quiet || edge == Level::quiet ? Level::quiet : Level::normal;
}

}  // namespace

BoxGraph incidence_boxes(const Model& model) {
  const Hypergraph& graph = model.graph();
  BoxGraph boxes;
  for (const Box& box : boxes_of(model, {graph, Level::normal})) boxes.sizes.push_back(box.size);
  for (const EdgeId edge : graph.edges()) {
    for (const VertexId vertex : graph.members(edge)) {
      boxes.edges.emplace_back(graph.vertex_count() + raw(edge), raw(vertex));
    }
  }
  return boxes;
}

std::vector<Curve> route_all(const std::vector<Box>& boxes, const BoxGraph& graph) {
  std::vector<Rect> obstacles;
  if (boxes.size() * graph.edges.size() <= 200'000) {
    for (const Box& box : boxes) obstacles.push_back(box.rect());
  }
  std::vector<Curve> curves;
  curves.reserve(graph.edges.size());
  for (const auto& [from, to] : graph.edges) {
    curves.push_back(obstacles.empty() ? route_blindly(boxes[from], boxes[to], graph.gap)
                                       : route(boxes[from], boxes[to], obstacles));
  }
  return curves;
}

IncidencePicture::IncidencePicture(const Model& model, Vec2 room) : model_(model) {
  const BoxGraph graph = incidence_boxes(model);
  centres_ = lay_out_graph(graph, room);
  std::vector<Box> boxes = boxes_of(model, {model.graph(), Level::normal});
  for (std::size_t at = 0; at < boxes.size(); ++at) boxes[at].centre = centres_[at];
  curves_ = route_all(boxes, graph);
}

Scene IncidencePicture::draw(const Emphasis& emphasis) const {
  Scene scene{.boxes = boxes_of(model_, emphasis)};
  scene.links.reserve(curves_.size());
  std::size_t at = 0;
  for (Box& box : scene.boxes) {
    box.centre = centres_[at++];
    if (is_lit(emphasis[box.thing])) scene.focus.add(box.rect());
  }
  at = 0;
  for (const EdgeId edge : model_.graph().edges()) {
    for (const VertexId vertex : model_.graph().members(edge)) {
      const Link link{.key = {Role::stub, raw(edge), raw(vertex)},
                      .curve = curves_[at++],
                      .ends = {edge, vertex}};
      scene.links.push_back(
          styled(link, level_between(emphasis.vertices[vertex], emphasis.edges[edge])));
    }
  }
  return scene;
}

}  // namespace joinlab::ui
