#include "stage/picture_gestures.hpp"

#include "lessons/pictures/notes.hpp"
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

/// The thing comes first, and then all others that share a label with it.
Things with_twins(const Scene& scene, Thing thing) {
  Things all{thing};
  for (const Box& box : scene.boxes) {
    if (!box.stands_for(thing)) continue;
    for (const Box& twin : box.folded) {
      if (!has(all, twin.thing)) all.push_back(twin.thing);
    }
  }
  return all;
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

void click_step(Frame& frame, StageState& stage, const Viewport& viewport) {
  if (!ImGui::IsItemHovered()) return;
  for (const Box& box : viewport.scene().boxes) {
    if (!box.step || !box.rect().contains(viewport.to_scene(pointer()))) continue;
    frame.surface.cursor = "pointer";
    if (was_tapped()) return stage.post(action::Seek{*box.step});
  }
}

/// A click on an edge gives both of its ends at once.
void click_pair(StageState& stage, EdgeId node, EdgePair edge) {
  const EdgeId first = std::exchange(stage.first_of_pair, none<EdgeId>);
  if (std::max(edge.first, edge.second) != none<EdgeId>)
    return stage.post(action::AskAboutPair{edge});
  if (node == none<EdgeId> || node == first) return;
  if (first != none<EdgeId>) return stage.post(action::AskAboutPair{{first, node}});
  stage.first_of_pair = node;
  stage.pair_begun_at = stage.playback.revision();
  stage.post(action::Pause{});
}

}  // namespace

bool takes_pair(const Frame& frame, const StageState& stage) {
  // From another lesson the clicks would lead away, which a course or a talk does not expect.
  const bool is_own_lesson = stage.playback.lesson().id == "neighbours";
  return stage.playback.step().takes_pair && !stage.stop.is_graded() &&
         (is_own_lesson || (!stage.stop.is_in_course() && !frame.look.on_stage()));
}

void paint_first_of_pair(Frame& frame, const StageState& stage, const Viewport& viewport) {
  const Box* node = box_of(viewport.scene(), stage.first_of_pair);
  if (node == nullptr) return;
  const Scene ring{.boxes = {{.centre = node->centre,
                              .size = node->size + Vec2{10, 10},
                              .radius = node->radius + 5,
                              .fill = {},
                              .stroke = palette::ink,
                              .stroke_width = 2.5F}}};
  paint_scene(frame.paint, ring, viewport.camera(), viewport.area(), {});
}

void handle_buttons(Frame& frame, StageState& stage, const Slot& slot) {
  const Viewport& viewport = stage.viewports[slot.view.id];
  if (slot.is_gliding || !stage.playback.lesson().keeps_script()) return;
  for (const Box& box : viewport.scene().boxes) {
    const Rect place{viewport.to_screen(box.rect().min), viewport.to_screen(box.rect().max)};
    if (!box.setting || !viewport.area().contains(place.centre()) || place.height() < 8) continue;
    const bool is_enabled = box.setting->second.exists();
    if (control(frame,
                {.name = box.name, .rect = place, .label = box.name, .enabled = is_enabled}) &&
        is_enabled)
      stage.post(action::SetNumber{*box.setting});
  }
}

void handle_answers(Frame& frame, StageState& stage, const Viewport& viewport) {
  if (!ImGui::IsItemHovered()) return;
  const Thing thing = answer_at(viewport.scene(), viewport.to_scene(pointer()),
                                stage.assessment.question()->candidates);
  if (has(stage.assessment.question()->candidates, thing)) frame.surface.cursor = "pointer";
  if (!thing.exists() || !was_tapped()) return;
  const Box* box = viewport.scene().box_at(viewport.to_scene(pointer()));
  // A finger cannot point without a tap, so where one twin is to be chosen, it only opens the list.
  if (frame.look.by_touch && box != nullptr && !box->folded.empty() &&
      stage.assessment.question()->form == Question::Form::one)
    return;
  const bool is_in_list = box != nullptr && box->key.role == Role::twin;
  stage.post(action::Answer{is_in_list ? Things{thing} : with_twins(viewport.scene(), thing)});
}

void handle_gestures(Frame& frame, StageState& stage, const Viewport& viewport,
                     View::Control control) {
  if (control == View::Control::steps) return click_step(frame, stage, viewport);
  const bool asks_why = control == View::Control::neighbours;
  // Asking about a pair changes no drawing, so it works also while a class watches.
  const bool is_locked = asks_why ? !takes_pair(frame, stage)
                                  : only_points(frame, stage) && control != View::Control::pairs;
  if (control == View::Control::none || control == View::Control::numbers || is_locked) return;
  const Vec2 point = viewport.to_scene(pointer());
  const Box* box = viewport.scene().box_at(point);
  const Hypergraph& graph = stage.playback.model().graph();
  const EdgeId node = hyperedge_of(graph, box != nullptr ? box->thing : Thing());
  const Link* link = (control == View::Control::pairs || asks_why) && box == nullptr
                         ? viewport.scene().link_at(point, 6 / viewport.camera().zoom)
                         : nullptr;
  if (control == View::Control::tree) drag_node(stage, node);
  if (!ImGui::IsItemHovered()) return;
  if (node != none<EdgeId> || link != nullptr) frame.surface.cursor = "pointer";
  if (!was_tapped()) return;
  const auto end = [&](std::size_t at) {
    return link != nullptr ? hyperedge_of(graph, link->ends.at(at)) : none<EdgeId>;
  };
  if (asks_why) return click_pair(stage, node, {end(0), end(1)});
  if (control == View::Control::links)
    return stage.post(node == none<EdgeId> ? Action(action::Select{}) : action::PickLinkEnd{node});

  if (control == View::Control::root && node == none<EdgeId>) return;
  if (control != View::Control::pairs && node != none<EdgeId>) {
    // The lesson starts again, and the pictures are to stay where they are.
    stage.layout.keep_large_ones();
    return stage.post(action::ChooseRoot{node});
  }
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
