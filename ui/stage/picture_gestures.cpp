#include "stage/picture_gestures.hpp"

#include "stage/picture_area.hpp"
#include "stage/scene_painter.hpp"

namespace joinlab::ui {
namespace {

/// The result is `none` unless the thing is a hyperedge that the current document still has.
EdgeId hyperedge_of(const Hypergraph& graph, Thing thing) {
  return thing.is_edge() && thing.id < graph.edge_count() && !graph.members(thing.edge()).empty()
             ? thing.edge()
             : none<EdgeId>;
}

/// Where several things lie at the point, a candidate is preferred.
Thing answer_at(const Scene& scene, Vec2 point, const Things& candidates) {
  Things under;
  if (const Box* box = scene.box_at(point)) {
    under = {box->thing, thing_in(*box, point)};
  } else if (const auto [row, column] = scene.grid.cell_at(point); row.exists()) {
    under = {row, column};
  } else if (const Region* region = scene.region_at(point);
             region != nullptr && has(candidates, region->thing)) {
    return region->thing;
  } else if (const Link* link = scene.link_at(point, 7); link != nullptr && link->thing.is_edge()) {
    return link->thing;
  }
  const auto found =
      std::find_first_of(under.begin(), under.end(), candidates.begin(), candidates.end());
  return found != under.end() ? *found : under.empty() ? Thing() : under.front();
}

void drag_node(StageState& stage, EdgeId under) {
  if (ImGui::IsItemClicked(ImGuiMouseButton_Left)) stage.held = {under, under};
  auto& [node, over] = stage.held;
  if (node == none<EdgeId>) return;
  if (!ImGui::IsMouseDown(ImGuiMouseButton_Left)) {
    if (has_moved()) stage.post(action::Explore{[](Explorer& explorer) { explorer.drop(); }});
    node = none<EdgeId>;
    return;
  }
  const EdgeId target = under == node ? none<EdgeId> : under;
  if (!has_moved() || std::exchange(over, target) == target) return;
  stage.post(action::Explore{
      [held = stage.held](Explorer& explorer) { explorer.hold(held.first, held.second); }});
}

}  // namespace

void handle_answers(Frame& frame, StageState& stage, const Viewport& viewport) {
  if (!ImGui::IsItemHovered()) return;
  const Thing thing = answer_at(viewport.scene(), viewport.to_scene(pointer()),
                                stage.assessment.question()->candidates);
  if (has(stage.assessment.question()->candidates, thing)) frame.surface.cursor = "pointer";
  // A finger cannot point without a tap, so on a folded label it only opens the list.
  const Box* box = viewport.scene().box_at(viewport.to_scene(pointer()));
  const bool only_opens = frame.look.by_touch && box != nullptr && !box->folded.empty();
  if (thing.exists() && was_tapped() && !only_opens) stage.post(action::Answer{thing});
}

void handle_gestures(Frame& frame, StageState& stage, const Viewport& viewport,
                     View::Control control) {
  if (control == View::Control::none || only_points(frame, stage)) return;
  const Vec2 point = viewport.to_scene(pointer());
  const Box* box = viewport.scene().box_at(point);
  const Hypergraph& graph = stage.playback.model().graph();
  const EdgeId node = hyperedge_of(graph, box != nullptr ? box->thing : Thing());
  const Link* link = control == View::Control::pairs && box == nullptr
                         ? viewport.scene().link_at(point, 6 / viewport.camera().zoom)
                         : nullptr;
  if (control == View::Control::tree) drag_node(stage, node);
  if (!ImGui::IsItemHovered()) return;
  if (node != none<EdgeId> || link != nullptr) frame.surface.cursor = "pointer";
  if (!was_tapped()) return;
  if (control == View::Control::links)
    return stage.post(node == none<EdgeId> ? Action(action::Select{}) : action::PickLinkEnd{node});

  if (control == View::Control::root && node == none<EdgeId>) return;
  if (control != View::Control::pairs && node != none<EdgeId>) {
    // The lesson starts again, and the pictures are to stay where they are.
    stage.layout.keep_large_ones();
    return stage.post(action::ChooseRoot{node});
  }
  const auto end = [&](std::size_t at) {
    return link != nullptr ? hyperedge_of(graph, link->ends.at(at)) : none<EdgeId>;
  };
  stage.post(action::Explore{[node, first = end(0), second = end(1)](Explorer& explorer) {
    if (node != none<EdgeId>) return explorer.pick(node);
    first == none<EdgeId> || second == none<EdgeId> ? explorer.ask_nothing()
                                                    : explorer.ask_about(first, second);
  }});
}

void paint_held_node(Frame& frame, StageState& stage, const Viewport& viewport) {
  const EdgeId node = stage.held.first;
  if (node == none<EdgeId> || !has_moved()) return;
  frame.surface.cursor = "grabbing";
  frame.pointed.clear();
  frame.named = {};
  frame.tooltip = {};
  Scene scene;
  for (const Box& box : viewport.scene().boxes) {
    if (box.thing != Thing(node)) continue;
    const Vec2 tip = viewport.to_scene(pointer());
    scene.links.push_back(
        styled({.curve = Curve::straight(box.rim_towards(tip), tip), .dashed = true, .arrow = true},
               Level::strong));
  }
  paint_scene(frame.paint, scene, viewport.camera(), viewport.area(), {});
}

}  // namespace joinlab::ui
