#include "panels/picture_area.hpp"

#include "panels/scene_painter.hpp"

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

}  // namespace

bool heading_button(Frame& frame, Rect& row, const Button& look) {
  return button(frame, row.take_right(frame.desk.look.by_touch ? 27 : 22).grown({0, -1.5F}), look);
}

void camera_buttons(Frame& frame, Rect& row, const View& view) {
  Desk& desk = frame.desk;
  Viewport& viewport = desk.viewports[view.id];
  const auto pressed = [&](const char* action, Icon icon, const char* tip) {
    const bool clicked =
        heading_button(frame, row, {action + (" " + std::string(view.id)), "", icon, tip});
    frame.surface.controls.back().label = std::string(view.title) + ": " + tip;
    return clicked;
  };
  row.max.x += 6;
  const bool enlarged = desk.enlarged == view.id;
  if (pressed("enlarge", enlarged ? Icon::shrink : Icon::enlarge,
              enlarged ? "Show all views" : "Enlarge this view")) {
    desk.enlarged = enlarged ? "" : view.id;
  }
  if (pressed("fit", Icon::fit, "Fit the picture (F)")) viewport.fit();
  // Fingers pinch, and the hypergraph needs room for its other buttons.
  if (desk.look.by_touch || row.width() < (view.id == "hypergraph" ? 138 : 48)) return;
  if (pressed("zoom in", Icon::plus, "Zoom in (wheel)"))
    viewport.zoom(1.3F, viewport.area().centre());
  if (pressed("zoom out", Icon::minus, "Zoom out (wheel)"))
    viewport.zoom(1 / 1.3F, viewport.area().centre());
}

Viewport& picture_input(Frame& frame, Rect area, const View& view, bool left_button_pans) {
  Desk& desk = frame.desk;
  Viewport& viewport = desk.viewports[view.id];
  const Editor::Revisions& revisions = desk.bench.editor().revisions();
  const bool opened = std::exchange(viewport.seen_opened, revisions.opened) != revisions.opened;
  const bool edited = std::exchange(viewport.seen_places, revisions.places) != revisions.places;
  if (opened) viewport.release();
  // The drawing never lags behind an edit, since the next gesture lands on it.
  const bool jumps = opened || desk.look.reduced_motion || (edited && view.id == "hypergraph");
  viewport.update(desk.bench.picture(view.id, room_in(area)), area, frame.now,
                  jumps ? 0 : std::min(0.6F, 1.2F / desk.player.speed()));
  frame.surface.views.push_back(view.id);
  frame.surface.controls.push_back({std::string(view.id), area,
                                    desk.bench.title_of(view, desk.bench.step()),
                                    Control::Kind::picture});
  frame.surface.animating = frame.surface.animating || viewport.is_moving();

  ImGui::SetCursorScreenPos(to_imgui(area.min));
  ImGui::InvisibleButton(std::string(view.id).c_str(),
                         {std::max(area.width(), 1.0F), std::max(area.height(), 1.0F)},
                         ImGuiButtonFlags_MouseButtonLeft | ImGuiButtonFlags_MouseButtonRight |
                             ImGuiButtonFlags_MouseButtonMiddle);
  const ImGuiIO& input = ImGui::GetIO();
  const bool pans = ImGui::IsMouseDragging(ImGuiMouseButton_Right, 2) ||
                    ImGui::IsMouseDragging(ImGuiMouseButton_Middle, 2) ||
                    ((left_button_pans || input.KeyAlt) && !desk.tool.is_busy() &&
                     ImGui::IsMouseDragging(ImGuiMouseButton_Left, 4));
  if (ImGui::IsItemActive() && pans) {
    viewport.pan(from_imgui(input.MouseDelta));
    frame.surface.cursor = "grabbing";
  } else if (ImGui::IsItemHovered() && !desk.tool.is_busy()) {
    if (input.MouseWheel != 0) viewport.zoom(std::pow(1.2F, input.MouseWheel), pointer());
    point_into(frame, viewport);
  }
  return viewport;
}

void paint_picture(Frame& frame, const Viewport& viewport, const std::function<void()>& above) {
  ImGui::PushClipRect(to_imgui(viewport.area().min), to_imgui(viewport.area().max), true);
  const bool is_crowded = paint_scene(frame.paint, viewport.scene(), viewport.camera(),
                                      viewport.area(), frame.desk.lit);
  frame.paint.soften_edges(viewport.area(), 12, palette::paper);
  const bool is_tiny = viewport.camera().zoom < 0.36F && !viewport.scene().boxes.empty();
  if ((is_crowded || is_tiny) && viewport.area().height() > 150) {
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

Rect picture_card(Frame& frame, const Rect& area, std::string_view title, Rect& row) {
  if (!frame.desk.look.on_stage()) {
    Rect inside = card_panel(frame, area);
    row = heading(frame, inside, title);
    return inside;
  }
  Rect inside = area.grown({-card_padding, 0});
  frame.paint.centred(inside.take_top(24).centre(), std::string(title), {14.5F, true},
                      palette::muted);
  return inside;
}

bool shows_hints(const Frame& frame, const Rect& area) {
  return !frame.desk.look.on_stage() && area.height() >= 370 && area.width() >= 250;
}

void hint(Frame& frame, Rect area, std::string_view text) {
  constexpr std::string_view between = " · ";
  std::vector<std::string> lines;
  while (!text.empty()) {
    const std::string part(text.substr(0, text.find(between)));
    text.remove_prefix(std::min(part.size() + between.size(), text.size()));
    const std::string longer = lines.empty() ? "" : lines.back() + std::string(between) + part;
    if (longer.empty() || text_width(longer, small_font) > area.width() + 8) {
      lines.push_back(part);
    } else {
      lines.back() = longer;
    }
  }
  area.take_bottom(3);
  for (auto line = lines.rbegin(); line != lines.rend(); ++line) {
    frame.paint.text({area.min.x, area.take_bottom(small_font.line_height()).centre().y}, *line,
                     shrunk_to(*line, small_font, area.width() + 8), palette::muted);
  }
}

void placeholder(Frame& frame, const Rect& area, const Rich& text) {
  constexpr Font font{15};
  const std::vector<Rich> lines = wrap(text, font, std::min(area.width() - 40, 300.0F));
  Vec2 pen = area.centre() - Vec2{0, 11 * static_cast<float>(lines.size() - 1)};
  for (const Rich& line : lines) {
    frame.paint.centred(pen, line, font, palette::muted);
    pen.y += 22;
  }
}

}  // namespace joinlab::ui
