#include "joinlab/formats/read.hpp"
#include "lessons/refusal.hpp"
#include "panels/panels.hpp"
#include "panels/picture_area.hpp"
#include "panels/picture_gestures.hpp"

namespace joinlab::ui {
namespace {

/// Takes as many rows as they need off the top of the area.
void class_badges(Frame& frame, Rect& area) {
  Workbench& bench = frame.desk.bench;
  Rect row = area.take_top(27);
  for (const Class of : all_classes) {
    const char* label = class_label(of);
    const bool holds = bench.model().is(of);
    if (badge_width(label) > row.width()) row = area.take_top(27);
    const Rect pill = row.take_left(badge_width(label)).grown({0, -2});
    row.take_left(4);
    if (class_badge(frame, pill, "class " + std::string(class_id(of)), label, holds)) {
      frame.desk.player.pause();
      bench.ask_about(of);
    }
    if (!ImGui::IsItemHovered()) continue;
    frame.tooltip = say(holds ? "It is {}. Click to see why." : "It is not {}. Click to see why.",
                        std::string(class_phrase(of)));
  }
}

void layout_buttons(Frame& frame, Rect& row) {
  Workbench& bench = frame.desk.bench;
  Viewport& viewport = frame.desk.viewports["hypergraph"];
  const auto offer = [&](Style style, const char* name, Icon icon, const char* tip, bool enabled) {
    if (!heading_button(
            frame, row,
            toggle({name, "", icon, tip, Button::Style::plain, enabled}, bench.style() == style)))
      return;
    bench.prefer(style);
    viewport = {};
  };
  if (heading_button(frame, row,
                     {.name = "arrange",
                      .icon = Icon::arrange,
                      .tip = "Arrange the vertices",
                      .enabled = bench.shows_regions()})) {
    bench.change([](Editor& editor) { editor.arrange(); });
    viewport.release();
  }
  row.take_right(std::clamp(row.width() - 86, 0.0F, 12.0F));
  const bool small = suits_regions(bench.model().graph());
  offer(Style::incidence, "incidence graph", Icon::graph, "Show the incidence graph", true);
  offer(Style::matrix, "matrix", Icon::matrix, "Show the matrix, and edit it", true);
  offer(Style::regions, "regions", Icon::regions, small ? "Show regions" : "Too large for regions",
        small);
}

const char* hint_for(const Desk& desk) {
  const Style style = desk.bench.style();
  if (is_too_large(desk.bench.model().graph())) return "";
  if (desk.bench.quiz() != nullptr && !desk.bench.step().refused)
    return "Answer here, or in any other picture · Drag: pan";
  if (desk.look.by_touch && style == Style::regions)
    return "Double-tap: new vertex · Drag: move · Circle vertices: new hyperedge · Tap: edit · Two "
           "fingers: zoom";
  if (style == Style::matrix)
    return "Click a cell to switch it · Double-click outside: new vertex · Click a name: edit";
  if (style == Style::incidence)
    return "Round: vertex · Square: hyperedge · Click: edit · Right-drag: pan";
  return "Double-click: new vertex · Drag: move · Circle vertices: new hyperedge · Click: edit · "
         "Right-drag: pan";
}

void selection_bar(Frame& frame, Rect area) {
  Desk& desk = frame.desk;
  const Things selection = desk.bench.selection();
  const bool is_edge = selection.front().is_edge();
  if (area.height() > 40)
    hint(frame, area,
         is_edge ? "Click a vertex to add or remove it" : "Click more vertices to select them");
  Rect row = area.take_top(24);
  const auto pressed = [&](const char* name, const char* label, const char* tip) {
    return button_in(frame, row,
                     {name, label, Icon::none, tip, Button::Style::tinted, true, {12.5F, true}});
  };
  if (!is_edge && pressed("make hyperedge", "Hyperedge", "Make a hyperedge of the selection (E)")) {
    join_selection(desk);
  }
  if (selection.size() == 1 && pressed("rename", "Rename", "Rename (F2 or double-click)")) {
    rename_selection(desk);
  }
  if (pressed("delete", "Delete", "Delete (Del)")) delete_selection(desk);
}

void place_name_field(Frame& frame, const Viewport& viewport) {
  for (const Box& box : viewport.scene().boxes) {
    if (!box.thing.exists() || box.thing != frame.desk.renaming) continue;
    const Vec2 size{
        std::min(std::max(text_width(box.name, {15}) + 40, 130.0F), viewport.area().width()), 32};
    const Rect room = viewport.area().grown(size / -2);
    const Vec2 centre = viewport.to_screen(box.centre);
    frame.surface.name_field = Rect::around({std::max(std::min(centre.x, room.max.x), room.min.x),
                                             std::max(std::min(centre.y, room.max.y), room.min.y)},
                                            size);
  }
}

/// Returns the height that it takes at the bottom of the area.
float paint_notice(Frame& frame, Rect area) {
  const std::string notice = left_out_notice(frame.desk.bench.model().named());
  if (notice.empty()) return 0;
  area = area.grown({-card_padding, 0});
  const auto lines = static_cast<float>(wrap(notice, small_font, area.width()).size());
  const Rect place = area.take_bottom(lines * small_font.line_height() + 4).grown({0, -2});
  frame.paint.box(place.grown({6, 2}), 6, palette::page.faded(0.92F));
  paragraph(frame, place, notice, small_font, palette::muted);
  return place.height() + 6;
}

}  // namespace

void hypergraph_panel(Frame& frame, const Rect& area, const View& view) {
  Desk& desk = frame.desk;
  Rect row;
  Rect inside = picture_card(frame, area, view.title, row);
  if (!row.empty()) {
    camera_buttons(frame, row, view);
    if (row.width() >= (desk.look.by_touch ? 112 : 92)) layout_buttons(frame, row);
    if (area.height() >= 330) class_badges(frame, inside);
  }
  const bool edits = (desk.bench.quiz() == nullptr || desk.bench.step().refused) &&
                     (!desk.look.embedded || desk.bench.lesson().is_challenge());
  const bool has_hints = shows_hints(frame, area);
  const Rect footer =
      has_hints ? inside.take_bottom(inside.width() < 400 ? 53 : 46) : Rect(inside).take_bottom(24);
  const bool has_bar = edits && !desk.bench.selection().empty();
  // ImGui gives the pointer to the first item under it, so the buttons come before the picture.
  if (has_bar) selection_bar(frame, footer);
  if (!has_bar && has_hints) hint(frame, footer, hint_for(desk));

  Rect picture = inside.grown({card_padding - 2, 0});
  // Over a drawing the notice floats, since the room must not change while vertices are placed.
  const bool floats = desk.bench.shows_regions();
  if (!floats) picture.take_bottom(paint_notice(frame, picture));
  if (is_too_large(desk.bench.model().graph())) {
    const Button look{.name = "show overview",
                      .label = "Show the overview",
                      .style = Button::Style::filled,
                      .font = {14, true}};
    if (button(frame, Rect::around(picture.centre() + Vec2{0, 40}, {look.width() + 12, 38}), look))
      desk.request = {"overview", ""};
  }
  Viewport& viewport = picture_input(frame, picture, view, !edits);
  const Hypergraph& graph = desk.bench.model().graph();
  const bool too_large = is_too_large(graph);
  if (too_large) placeholder(frame, picture, "Too large to draw.");
  if (graph.vertex_count() + graph.edge_count() == 0) {
    placeholder(
        frame, picture,
        "Double-click to add a vertex, then draw a loop round vertices to make a hyperedge.");
  }
  if (!desk.tool.is_busy()) viewport.keep_in_sight();
  if (desk.bench.question() != nullptr) {
    handle_answers(frame, viewport);
  } else if (edits && !too_large) {
    desk.tool.handle(frame, viewport);
  }
  paint_picture(frame, viewport, [&] { desk.tool.paint(frame, viewport); });
  if (floats) paint_notice(frame, picture);
  place_name_field(frame, viewport);
}

}  // namespace joinlab::ui
