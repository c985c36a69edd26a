#include "stage/picture_area.hpp"

#include "stage/picture_card.hpp"
#include "stage/scene_painter.hpp"

namespace joinlab::ui {
namespace {

void point_into(Frame& frame, const Viewport& viewport) {
  const Scene& scene = viewport.scene();
  const Vec2 point = viewport.to_scene(pointer());
  const auto light = [&](Thing thing, const Things& related) {
    frame.pointed = related;
    point_at(frame, thing);
  };
  if (const Box* box = scene.box_at(point)) {
    const Thing thing = thing_in(*box, point);
    const bool is_whole = thing == box->thing;
    light(thing, is_whole ? box->related : Things{});
    const bool is_plain = thing.is_vertex() || thing.is_edge();
    if (is_whole && (!is_plain || viewport.camera().zoom < readable_zoom))
      frame.tooltip = box->name;
  } else if (const auto [row, column] = scene.grid.cell_at(point); row.exists()) {
    frame.pointed = {row, column};
  } else if (const Link* link = scene.link_at(point, 5 / viewport.camera().zoom)) {
    light(link->thing, link->related.empty() ? things_of(link->ends) : link->related);
  } else if (const Region* region = scene.region_at(point)) {
    frame.pointed = {region->thing};
  }
}

Viewport& updated(Frame& frame, StageState& stage, const Slot& slot, const Rect& area) {
  const View& view = slot.view;
  Viewport& viewport = stage.viewports[view.id];
  const Editor::Revisions revisions = stage.editor.revisions();
  const bool opened =
      std::exchange(viewport.seen_document, revisions.document) != revisions.document;
  const bool edited = std::exchange(viewport.seen_places, revisions.places) != revisions.places;
  if (opened) viewport.release();
  // The first hyperedge may bring further pictures, and the drawing must not jump under the pen.
  if (edited && !opened) viewport.steady_until = frame.now + 1;
  // The drawing never lags behind an edit, since the next gesture lands on it.
  const bool jumps = opened || frame.look.reduced_motion || slot.is_thumbnail ||
                     (edited && view.id == hypergraph_view.id);
  viewport.room = room_on(frame, stage, view, slot.settled_size);
  viewport.update(stage.pictures.picture(view.id, viewport.room), area,
                  slot.is_thumbnail ? Viewport::Framing::thumbnail
                  : slot.is_gliding ? Viewport::Framing::gliding
                                    : Viewport::Framing::settled,
                  frame.now, jumps ? 0 : std::min(0.6F, 1.2F / stage.player.speed()));
  frame.surface.views.push_back(view.id);
  frame.surface.animating = frame.surface.animating || viewport.is_moving();
  return viewport;
}

}  // namespace

Viewport& picture_input(Frame& frame, StageState& stage, const Slot& slot, const Rect& area,
                        bool left_button_pans) {
  const View& view = slot.view;
  Viewport& viewport = updated(frame, stage, slot, area);
  frame.surface.controls.push_back(
      {std::string(view.id), area, stage.title(view), Control::Kind::picture});

  ImGui::SetCursorScreenPos(to_imgui(area.min));
  ImGui::InvisibleButton(std::string(view.id).c_str(),
                         {std::max(area.width(), 1.0F), std::max(area.height(), 1.0F)},
                         ImGuiButtonFlags_MouseButtonLeft | ImGuiButtonFlags_MouseButtonRight |
                             ImGuiButtonFlags_MouseButtonMiddle);
  const ImGuiIO& input = ImGui::GetIO();
  // A pointer that rests or has gone leaves open what a key or a finger has opened.
  if (ImGui::IsMousePosValid() && pointer() != viewport.last_pointer &&
      (!ImGui::IsAnyMouseDown() || stage.gestures.is_busy())) {
    viewport.last_pointer = pointer();
    viewport.open_fold_at(ImGui::IsItemHovered() && !stage.gestures.is_busy()
                              ? std::optional(pointer())
                              : std::nullopt);
  }
  const bool pans = ImGui::IsMouseDragging(ImGuiMouseButton_Right, 2) ||
                    ImGui::IsMouseDragging(ImGuiMouseButton_Middle, 2) ||
                    ((left_button_pans || input.KeyAlt) && !stage.gestures.is_busy() &&
                     ImGui::IsMouseDragging(ImGuiMouseButton_Left, 4));
  if (ImGui::IsItemActive() && pans) {
    viewport.pan(from_imgui(input.MouseDelta));
    frame.surface.cursor = "grabbing";
  } else if (ImGui::IsItemHovered() && !stage.gestures.is_busy()) {
    if (input.MouseWheel != 0) viewport.zoom(std::pow(1.2F, input.MouseWheel), pointer());
    point_into(frame, viewport);
    if (only_points(frame, stage) && was_tapped()) {
      stage.shown_to_class = frame.pointed;
      stage.shown_at = stage.playback.revision();
    }
  }
  return viewport;
}

void paint_picture(Frame& frame, const Viewport& viewport, const std::function<void()>& above) {
  ImGui::PushClipRect(to_imgui(viewport.area().min), to_imgui(viewport.area().max), true);
  const bool is_crowded = paint_scene(frame.paint, viewport.scene(), viewport.camera(),
                                      viewport.area(), frame.widgets.lit);
  frame.paint.soften_edges(viewport.area(), 8, palette::paper);
  const bool is_tiny = viewport.camera().zoom < 0.36F && !viewport.scene().boxes.empty();
  if ((is_crowded || is_tiny) && viewport.area().height() > 150 && viewport.is_settled()) {
    const Rich advice = !is_crowded ? "Zoom in or enlarge to read the names"
                        : is_tiny   ? "Crowded edges fade · Zoom in to read"
                                    : "Crowded edges fade";
    const Rect place = Rect::around({viewport.area().centre().x, viewport.area().min.y + 12},
                                    {advice.width(small_font) + 16, 20});
    frame.paint.box(place, 10, palette::page.faded(0.92F));
    frame.paint.centred(place.centre(), advice, small_font, palette::muted);
  }
  if (above) above();
  ImGui::PopClipRect();
}

void thumbnail(Frame& frame, StageState& stage, const Slot& slot) {
  const Rect inside = slot.card.grown(-4);
  // While the card glides, the picture is as large as the card allows.
  const Rect area =
      Rect::at(inside.min, {inside.width(), std::min(inside.height(), 1.3F * inside.width())});
  const std::string title = stage.title(slot.view);
  const bool has_title = area.height() < inside.height() / 2;
  if (slim_card(frame, slot.card, "show " + std::string(slot.view.id), has_title ? title : "",
                area.height())) {
    stage.layout.recall(slot.view.id);
    frame.surface.animating = true;
  }
  const Viewport& viewport = updated(frame, stage, slot, area);
  frame.surface.thumbnails.push_back(slot.view.id);
  paint_outlines(frame.paint, viewport.scene(), viewport.camera(), area);
}

bool has_moved() { return ImGui::GetIO().MouseDragMaxDistanceSqr[ImGuiMouseButton_Left] >= 16; }

bool was_tapped() {
  return ImGui::IsItemHovered() && ImGui::IsItemDeactivated() &&
         ImGui::IsMouseReleased(ImGuiMouseButton_Left) && !has_moved();
}

}  // namespace joinlab::ui
