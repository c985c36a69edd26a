#include "editor/drawing.hpp"

#include "editor/placing.hpp"
#include "lessons/pictures/look.hpp"

namespace joinlab::ui {
namespace {

Region region_of(EdgeId edge, Color color, Level level) {
  const auto look = [&](float fill, float stroke, float width) {
    return Region{edge, nullptr, color.faded(fill), color.faded(stroke), width};
  };
  if (is_lit(level)) return look(0.17F, 1, 3);
  if (level == Level::quiet) return look(0.035F, 0.5F, 1.4F);
  return level == Level::gone ? look(0, 0.16F, 1.2F) : look(0.085F, 0.95F, 2);
}

}  // namespace

Scene Drawing::draw(const Document& document, const Emphasis& emphasis) {
  const Hypergraph& graph = model_.graph();
  const IdMap<VertexId, Rect> vertices = vertex_rects(document, model_);
  const auto& outlines = tracer_.trace(vertices);
  if (vertices != vertices_ || labels_.size() != graph.edge_count()) {
    IdMap<EdgeId, Vec2> sizes;
    for (const EdgeId edge : graph.edges()) sizes.add(edge_chip(model_, edge, Level::normal).size);
    labels_ = place_labels(outlines, sizes, vertices);
    vertices_ = vertices;
  }

  Scene scene;
  for (const EdgeId edge : graph.edges()) {
    const Level level = emphasis.edges[edge];
    scene.regions.push_back(region_of(edge, model_.color(edge), level));
    scene.regions.back().outline = outlines[edge];
    Box chip = edge_chip(model_, edge, level);
    chip.centre = labels_[edge];
    add_box(scene, std::move(chip), level);
  }
  for (const VertexId vertex : graph.vertices()) {
    Box box = vertex_box(model_, vertex, emphasis.vertices[vertex]);
    box.centre = document.vertices[vertex].place;
    add_box(scene, std::move(box), emphasis.vertices[vertex]);
  }
  return scene;
}

void show_selection(Scene& scene, const Model& model, const Things& selection) {
  const bool edits_members = selection.size() == 1 && selection.front().is_edge();
  std::vector<Box> marks;
  for (Box& box : scene.boxes) {
    if (std::count(selection.begin(), selection.end(), box.thing) != 0) {
      box.halo = palette::accent.faded(0.6F);
    }
    if (!edits_members || !box.thing.is_vertex()) continue;
    const bool is_member = model.graph().holds(selection.front().edge(), box.thing.vertex());
    marks.push_back(
        badge_on(box, is_member ? "−" : "+", is_member ? palette::alarm : palette::good));
    marks.back().size = {15, 15};
    marks.back().centre = box.rect().min + Vec2{1, 1};
  }
  scene.boxes.insert(scene.boxes.end(), marks.begin(), marks.end());
}

}  // namespace joinlab::ui
