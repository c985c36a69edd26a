#include "lessons/pictures/region_picture.hpp"

#include "lessons/pictures/incidence_picture.hpp"

namespace joinlab::ui {
namespace {

/// In a larger drawing, a drag changes many outlines, and each is small on the screen.
constexpr std::size_t most_fine_incidences = 120;

Region region_of(EdgeId edge, Color color, Level level) {
  const auto look = [&](float fill, float stroke, float width) {
    return Region{edge, nullptr, color.faded(fill), color.faded(stroke), width};
  };
  if (is_lit(level)) return look(0.17F, 1, 3);
  if (level == Level::quiet) return look(0.035F, 0.5F, 1.4F);
  return level == Level::gone ? look(0, 0.16F, 1.2F) : look(0.085F, 0.95F, 2);
}

}  // namespace

bool suits_regions(const Hypergraph& graph) {
  const std::size_t most_incidences = graph.edge_count() <= 30 ? 450 : 300;
  return graph.edge_count() <= 50 && graph.vertex_count() <= 150 && graph.size() <= most_incidences;
}

IdMap<VertexId, Vec2> automatic_places(const Model& model) {
  const std::size_t vertices = model.graph().vertex_count();
  BoxGraph graph = incidence_boxes(model, Folds(model.graph()), vertices <= 16 ? 44 : 30);
  // A hyperedge only pulls its vertices together here. Its label finds a place on its outline.
  std::fill(graph.sizes.begin() + static_cast<std::ptrdiff_t>(vertices), graph.sizes.end(),
            Vec2{8, 8});

  const std::vector<Vec2> centres = lay_out_graph(graph, {400, 420});
  IdMap<VertexId, Vec2> places;
  for (std::size_t at = 0; at < vertices; ++at) places.add(centres[at]);
  return places;
}

IdMap<VertexId, Rect> vertex_rects(const Model& model, const Folds& folds,
                                   const IdMap<VertexId, Vec2>& places) {
  IdMap<VertexId, Rect> rects;
  for (const VertexId vertex : places.ids())
    rects.add(Rect::around(places[vertex], folds.size(model, vertex)));
  return rects;
}

Hypergraph remainder_of(const Hypergraph& graph, const IdMap<VertexId, Vec2>& places,
                        const Emphasis& emphasis) {
  const Folds folds = Folds::at_places(graph, places);
  Lists<EdgeId, VertexId> members;
  for (const EdgeId edge : graph.edges()) {
    for (const VertexId vertex : graph.members(edge)) {
      if (emphasis[edge] != Level::gone && folds.level(vertex, emphasis.vertices) != Level::gone)
        members.push(vertex);
    }
    members.close();
  }
  return {graph.vertex_count(), std::move(members)};
}

void RegionPicture::place(const Outlines& outlines, const IdMap<VertexId, Rect>& vertices,
                          bool is_dragged) {
  IdMap<EdgeId, Vec2> sizes;
  for (const EdgeId edge : outlines.ids()) sizes.add(edge_chip(model_, edge, Level::normal).size);
  IdMap<EdgeId, std::optional<Vec2>> kept(outlines.size());
  for (const EdgeId edge : labels_.ids()) {
    if (is_dragged && !outlines[edge]->polygons.empty() &&
        sits_alike(labels_[edge], *labelled_[edge], *outlines[edge]))
      kept[edge] = labels_[edge];
  }
  labels_ = place_labels(outlines, sizes, vertices, kept);
  if (labelled_.empty()) labelled_ = outlines;
  if (leaders_.empty()) leaders_ = IdMap<EdgeId, std::optional<Vec2>>(outlines.size());
  for (const EdgeId edge : outlines.ids()) {
    if (kept[edge] == labels_[edge]) continue;
    labelled_[edge] = outlines[edge];
    leaders_[edge] = is_dragged
                         ? std::nullopt
                         : leader_end(Rect::around(labels_[edge], sizes[edge]), *outlines[edge]);
  }
  vertices_ = vertices;
  was_dragged_ = is_dragged;
}

Scene RegionPicture::draw(const IdMap<VertexId, Vec2>& places, const Emphasis& emphasis,
                          bool is_dragged) {
  const Hypergraph& graph = model_.graph();
  const Folds folds = Folds::at_places(graph, places);
  const IdMap<VertexId, Rect> vertices = vertex_rects(model_, folds, places);
  const auto& outlines = tracer_.trace(vertices, is_dragged && graph.size() > most_fine_incidences);
  if (vertices != vertices_ || labels_.size() != graph.edge_count() ||
      (was_dragged_ && !is_dragged))
    place(outlines, vertices, is_dragged);
  Scene scene;
  for (const EdgeId edge : graph.edges()) {
    if (shown_.members(edge).empty() && shown_.size() < graph.size()) continue;
    const Level level = emphasis.edges[edge];
    scene.regions.push_back(region_of(edge, model_.color(edge), level));
    scene.regions.back().outline = outlines[edge];
    Box chip = edge_chip(model_, edge, level);
    chip.centre = labels_[edge];
    if (const std::optional<Vec2> end = leaders_[edge]) {
      scene.links.push_back({.key = {Role::band, raw(edge)},
                             .curve = Curve::straight(chip.rim_towards(*end), *end),
                             .color = scene.regions.back().stroke,
                             .width = 2,
                             .stands_out = true});
    }
    add_box(scene, std::move(chip), level);
  }
  for (const VertexId vertex : folds.firsts()) {
    Box box = folds.box(model_, vertex, emphasis.vertices);
    box.centre = places[vertex];
    add_box(scene, std::move(box), folds.level(vertex, emphasis.vertices));
  }
  return scene;
}

}  // namespace joinlab::ui
