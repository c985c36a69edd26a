#include "stage/picture_tools.hpp"

#include "widgets/menus.hpp"

namespace joinlab::ui {
namespace {

struct Tool {
  std::string name;
  const char* label;
  /// Without one, it is only in the menu.
  Icon icon;
  std::function<void()> act;
  bool is_on = false;
};

void add_styles(std::vector<Tool>& tools, StageState& stage) {
  const auto add = [&](Style style, const char* name, const char* label, Icon icon) {
    tools.push_back({name, label, icon, [&stage, style] { stage.post(action::PreferStyle{style}); },
                     stage.pictures.style() == style});
  };
  add(Style::incidence, "incidence graph", "Show the incidence graph", Icon::graph);
  add(Style::matrix, "matrix", "Show the matrix, and edit it", Icon::matrix);
  if (suits_regions(stage.playback.model().graph()))
    add(Style::regions, "regions", "Show regions", Icon::regions);
  if (suits_graph_picture(stage.playback.model()))
    add(Style::graph, "graph", "Show it as a graph", Icon::none);
  if (!stage.pictures.shows_drawing()) return;
  const bool is_by_hand = stage.editor.document().placing == Document::Placing::by_hand;
  tools.push_back(
      {"arrange", "Arrange the vertices", is_by_hand ? Icon::arrange : Icon::none, [&stage] {
         stage.post(action::Arrange{});
         stage.viewports[hypergraph_view.id].release();
       }});
}

/// The first tool stands at the right of the row.
std::vector<Tool> tools_of(StageState& stage, const View& view) {
  const std::string_view id = view.id;
  const std::string suffix = " " + std::string(id);
  StageLayout& layout = stage.layout;
  Viewport& viewport = stage.viewports[id];
  const bool is_enlarged = layout.enlarged == id;
  const bool is_pinned = layout.pinned == id;
  const auto zoom = [&](float factor) {
    return [&viewport, factor] { viewport.zoom(factor, viewport.area().centre()); };
  };
  std::vector<Tool> tools{
      {"enlarge" + suffix, is_enlarged ? "Show all pictures" : "Show only this picture",
       is_enlarged ? Icon::shrink : Icon::enlarge,
       [&layout, &viewport, id, is_enlarged] {
         layout.enlarged = is_enlarged ? "" : id;
         viewport.release();
       }},
      {"fit" + suffix, "Fit the picture (F)", Icon::fit, [&viewport] { viewport.fit(); }},
      {"pin" + suffix,
       is_pinned ? "Unpin: let it shrink while it is idle" : "Pin: always keep it large",
       is_pinned ? Icon::pin : Icon::none, [&layout, id] { layout.toggle_pin(id); }, is_pinned},
      {"zoom in" + suffix, "Zoom in", Icon::none, zoom(1.3F)},
      {"zoom out" + suffix, "Zoom out", Icon::none, zoom(1 / 1.3F)}};
  if (id == hypergraph_view.id) add_styles(tools, stage);
  return tools;
}

}  // namespace

void picture_tools(Frame& frame, StageState& stage, const View& view, const Rect& menu_place,
                   Rect row, bool is_pointed_at) {
  const std::vector<Tool> tools = tools_of(stage, view);
  const std::string title(view.title);
  std::vector<MenuItem> items;
  items.reserve(tools.size());
  for (const Tool& tool : tools) items.push_back({"menu " + tool.name, tool.label, "", tool.is_on});
  const Button dots{"tools " + std::string(view.id), "", Icon::dots, title + ": more"};
  if (const auto picked = menu(frame, menu_place.grown({0, -1.5F}), dots, items))
    tools[*picked].act();

  for (const Tool& tool : tools) {
    if (tool.icon == Icon::none || row.width() < 22 ||
        (frame.look.by_touch && tool.icon != Icon::pin))
      continue;
    const Rect place = row.take_right(22).grown({0, -1.5F});
    Button look{tool.name, "", tool.icon, tool.label};
    if (tool.is_on) look = toggle(look, true);
    // The keyboard reaches it all the same, and then it shows.
    const bool shows =
        is_pointed_at || frame.widgets.focused == tool.name || tool.icon == Icon::pin;
    const bool is_pressed =
        shows ? button(frame, place, look)
              : control(frame, {.name = tool.name, .rect = place, .is_on = look.is_on});
    frame.surface.controls.back().label = title + ": " + tool.label;
    if (is_pressed) tool.act();
  }
}

}  // namespace joinlab::ui
