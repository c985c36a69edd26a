#include "editor/placing.hpp"
#include "joinlab/formats/read.hpp"
#include "lessons/refusal.hpp"
#include "panels/panels.hpp"
#include "panels/picture_area.hpp"

namespace joinlab::ui {
namespace {

struct Badge {
  Class of;
  const char* label;
  const char* definition;
};

constexpr std::array<Badge, all_classes.size()> badges{{
    {Class::alpha, "α", "It has a join tree."},
    {Class::beta, "β", "Any choice of its hyperedges has a join tree."},
    {Class::gamma, "γ", "Pendants and twins prune its incidence graph away."},
    {Class::berge, "Berge", "Its incidence graph has no cycle."},
    {Class::interval, "interval", "It has a join tree that is a path."},
    {Class::hypertree, "hypertree", "Some tree on its vertices keeps each hyperedge connected."},
}};

/// Takes as many rows as they need off the top of the area.
void class_badges(Frame& frame, Rect& area) {
  constexpr Font font{12.5F, true};
  Rect row = area.take_top(27);
  for (const Badge& badge : badges) {
    const bool holds = frame.desk.bench.model().is(badge.of);
    const float width = text_width(badge.label, font) + 29;
    if (width > row.width()) row = area.take_top(27);
    const Rect pill = row.take_left(width).grown({0, -2});
    row.take_left(4);
    const Color ink = holds ? palette::good : palette::alarm;
    control(frame, "class " + std::string(class_id(badge.of)) + (holds ? " yes" : " no"), pill);
    if (ImGui::IsItemHovered()) {
      frame.tooltip = say(holds ? "It is {}: {}" : "It is not {}, which would mean: {}",
                          std::string(class_phrase(badge.of)), badge.definition);
      frame.surface.cursor = "help";
    }
    frame.paint.box(pill, 12, holds ? palette::good_wash : palette::alarm_wash);
    paint_icon(frame.paint, holds ? Icon::check : Icon::cross, {pill.min.x + 12, pill.centre().y},
               ink);
    frame.paint.text({pill.min.x + 21, pill.centre().y}, badge.label, font, ink);
  }
}

void layout_buttons(Frame& frame, Rect& row) {
  Workbench& bench = frame.desk.bench;
  const bool small = suits_regions(bench.model().graph());
  const bool regions = bench.shows_regions();
  const char* tip = !small    ? "Too large for regions, so this is its incidence graph"
                    : regions ? "Show the incidence graph"
                              : "Show regions";
  Viewport& viewport = frame.desk.viewports["hypergraph"];
  if (heading_button(frame, row,
                     {"incidence graph", "", Icon::graph, tip,
                      regions ? Button::Style::plain : Button::Style::tinted, small})) {
    bench.prefer_regions(!regions);
    viewport = {};
  }
  if (heading_button(frame, row,
                     {.name = "arrange",
                      .icon = Icon::arrange,
                      .tip = "Arrange the vertices",
                      .enabled = regions})) {
    bench.change([](Editor& editor) { editor.arrange(); });
    viewport.release();
  }
}

void selection_bar(Frame& frame, Rect area) {
  Desk& desk = frame.desk;
  const Things selection = desk.bench.selection();
  const bool is_edge = selection.front().is_edge();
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

void paint_notice(Frame& frame, Rect area) {
  const std::string notice = left_out_notice(frame.desk.bench.model().named());
  if (notice.empty()) return;
  area = area.grown({-card_padding, 0});
  const auto lines = static_cast<float>(wrap(notice, small_font, area.width()).size());
  const Rect place = area.take_bottom(lines * small_font.line_height() + 4).grown({0, -2});
  frame.paint.box(place.grown({6, 2}), 6, palette::page.faded(0.92F));
  paragraph(frame, place, notice, small_font, palette::muted);
}

}  // namespace

void hypergraph_panel(Frame& frame, const Rect& area, const View& view) {
  Desk& desk = frame.desk;
  Rect inside = card_panel(frame, area);
  Rect row = heading(frame, inside, view.title);
  camera_buttons(frame, row, view);
  layout_buttons(frame, row);
  class_badges(frame, inside);
  const Rect footer = inside.take_bottom(inside.width() < 400 ? 53 : 46);
  if (!desk.bench.selection().empty()) {
    selection_bar(frame, footer);
  } else {
    hint(frame, footer,
         desk.bench.shows_regions()
             ? "Double-click: new vertex · Drag: move · Circle vertices: new hyperedge · Click: "
               "edit · Right-drag: pan"
             : "Incidence graph · Round: vertex · Square: hyperedge · Right-drag: pan");
  }

  const Rect picture = inside.grown({card_padding - 2, 0});
  Viewport& viewport = picture_input(frame, picture, view, false);
  const Hypergraph& graph = desk.bench.model().graph();
  const bool too_large = is_too_large(graph);
  if (too_large) placeholder(frame, picture, "Too large to draw. The badges above still hold.");
  if (graph.vertex_count() + graph.edge_count() == 0) {
    placeholder(
        frame, picture,
        "Double-click to add a vertex, then draw a loop round vertices to make a hyperedge.");
  }
  if (!desk.tool.is_busy()) viewport.keep_in_sight();
  if (!too_large) desk.tool.handle(frame, viewport);
  paint_picture(frame, viewport, [&] { desk.tool.paint(frame, viewport); });
  if (frame.paint.paints()) paint_notice(frame, picture);
  place_name_field(frame, viewport);
}

}  // namespace joinlab::ui
