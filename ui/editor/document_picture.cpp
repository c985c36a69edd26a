#include "editor/document_picture.hpp"

#include <unordered_map>

#include "editor/placing.hpp"
#include "lessons/pictures/matrix_picture.hpp"

namespace joinlab::ui {
namespace {

/// Rings what is selected. With one hyperedge selected, marks what a click does to each vertex.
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

void annotate(Scene& scene, const Step& step, bool with_links) {
  const auto key_of = [](Thing thing) { return 2 * thing.id + (thing.is_edge() ? 1 : 0); };
  std::unordered_map<std::uint32_t, Box> boxes;
  std::vector<Rect> obstacles;
  for (const Box& box : scene.boxes) {
    if (box.thing.exists()) boxes[key_of(box.thing)] = box;
    if (scene.boxes.size() < 200) obstacles.push_back(box.rect());
  }
  for (const auto& [from, to] : step.links) {
    if (!with_links) break;
    const Curve curve = route(boxes.at(key_of(from)), boxes.at(key_of(to)), obstacles);
    scene.links.push_back(
        styled({.key = {Role::edge, key_of(from), key_of(to)}, .curve = curve}, Level::strong));
  }
  for (const auto& [thing, number] : step.numbers) {
    Box badge = badge_on(boxes.at(key_of(thing)), std::to_string(number), palette::ink);
    badge.key.second = key_of(thing) + 1;
    badge.centre -= {3, 2};
    scene.boxes.push_back(std::move(badge));
  }
}

}  // namespace

Scene DocumentPicture::draw(const Editor& editor, Style style, const Step& step,
                            const Things& selection, Vec2 room) {
  const Hypergraph& graph = model_.graph();
  Emphasis emphasis = step.emphasis;
  if (selection.size() == 1 && selection.front().is_edge()) {
    emphasis = Emphasis(graph, Level::quiet);
    emphasis[selection.front()] = Level::strong;
    for (Level& level : emphasis.vertices) level = Level::normal;
  }
  Scene scene;
  if (style == Style::regions) {
    if (!regions_) regions_ = std::make_unique<RegionPicture>(model_);
    scene = regions_->draw(places_of(editor.document()), emphasis, editor.is_moving());
  } else if (style == Style::matrix) {
    MatrixMarks marks{.emphasis = emphasis};
    for (const VertexId vertex : graph.vertices()) marks.order.vertices.push_back(vertex);
    for (const EdgeId edge : graph.edges()) marks.order.edges.push_back(edge);
    scene = draw_matrix(model_, graph, marks);
  } else {
    scene = incidence_.get(room, [&] { return IncidencePicture(model_, room); }).draw(emphasis);
  }
  if (!selection.empty()) {
    show_selection(scene, model_, selection);
  } else if (!step.numbers.empty() || !step.links.empty()) {
    annotate(scene, step, style != Style::matrix);
  }
  return scene;
}

}  // namespace joinlab::ui
