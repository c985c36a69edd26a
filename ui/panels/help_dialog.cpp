
#include "panels/help_dialog.hpp"
#include "widgets/menus.hpp"

namespace joinlab::ui {
namespace {

void help_column(Frame& frame, Rect area, std::string_view title, const HelpRows& rows) {
  heading(frame, area, title);
  float gutter = 0;
  float widest = 0;
  for (const auto& [action, meaning] : rows) {
    gutter = std::max(gutter, text_width(action, {1, true}) + 1.3F);
    widest = std::max(widest, text_width(meaning, {1}));
  }
  // A low window takes the rows in two columns.
  const std::size_t columns =
      area.width() > 600 && area.height() < 17 * static_cast<float>(rows.size()) ? 2 : 1;
  const std::size_t length = (rows.size() + columns - 1) / columns;
  const Vec2 cell{area.width() / static_cast<float>(columns),
                  std::min(area.height() / static_cast<float>(length), 25.0F)};
  const float size = std::min({13.5F, cell.y * 0.8F, (cell.x - 8) / (gutter + widest)});
  for (std::size_t at = 0; at < rows.size(); ++at) {
    const std::size_t column = at / length;
    const Vec2 start = area.min + Vec2{cell.x * static_cast<float>(column),
                                       cell.y * (static_cast<float>(at % length) + 0.5F)};
    frame.paint.text(start, std::string(rows[at].first), {size, true}, palette::accent);
    frame.paint.text(start + Vec2{gutter * size, 0}, std::string(rows[at].second), {size},
                     palette::ink);
  }
}

void help_pages(Frame& frame, Help& help, const Rect& whole) {
  const bool shows_both = whole.width() >= 880 && whole.height() >= 560;
  Rect inside = whole.grown({shows_both ? -26.0F : -14.0F, -12});
  Rect corner = Rect(inside).take_top(28);
  const bool clicked_outside =
      ImGui::IsMouseClicked(ImGuiMouseButton_Left) && !whole.contains(pointer());
  if (heading_button(frame, corner, {"close help", "", Icon::cross, "Close (Esc)"}) ||
      clicked_outside)
    help.is_open = false;
  if (!help.is_open) ImGui::CloseCurrentPopup();
  const Rich credit =
      "The algorithms and their line numbers are those of Arne Leitert, “Computing the Union Join "
      "and Subset Graph of Acyclic Hypergraphs in Subquadratic Time”, WADS 2021.";
  const Font font{shows_both ? small_font.size : 11};
  paragraph(frame,
            inside.take_bottom(static_cast<float>(wrap(credit, font, inside.width()).size()) *
                               font.line_height()),
            credit, font, palette::muted);
  inside.take_bottom(6);
  if (shows_both) {
    help_column(frame, inside.take_left(430), "Gestures, under Move",
                gesture_help(frame.look.by_touch));
    return help_column(frame, inside, "Keys", key_help(frame.commands));
  }
  const bool shows_keys = help.is_turned == frame.look.by_touch;
  corner.take_right(8);
  if (button(
          frame, corner.take_right(90),
          {"other help", shows_keys ? "Gestures" : "Keys", Icon::none, "", Button::Style::tinted}))
    help.is_turned = !help.is_turned;
  help_column(frame, inside, shows_keys ? "Keys" : "Gestures, under Move",
              shows_keys ? key_help(frame.commands) : gesture_help(frame.look.by_touch));
}

}  // namespace

void help_dialog(Frame& frame, Help& help) {
  const bool is_open = ImGui::IsPopupOpen("Help");
  if (!help.is_open && !is_open) return;
  if (!is_open) ImGui::OpenPopup("Help");
  const Vec2 room = frame.screen.size() - Vec2{12, 12};
  const Rect whole =
      Rect::around(frame.screen.centre(), {std::min(room.x, 920.0F), std::min(room.y, 650.0F)});
  frame.paint.box(frame.screen, 0, palette::shadow.faded(0.45F));
  popup(frame, "Help", whole, [&] { help_pages(frame, help, whole); });
}

HelpRows key_help(const Commands& commands) {
  // The host's own focus makes these work.
  HelpRows rows{{"Tab", "Go to the next button or picture"},
                {"Arrows, Enter", "In a picture: go to a name, click it"},
                {"M, Enter", "In a picture: drag one name to another"}};
  for (const auto& row : commands.help()) rows.push_back(row);
  return rows;
}

HelpRows gesture_help(bool by_touch) {
  HelpRows rows{
      {by_touch ? "Double-tap" : "Double-click", "Add a vertex, or edit a name or a cell"},
      {"Circle vertices", "Make a hyperedge"},
      {"Vertex onto vertex", by_touch ? "In a graph, drag to make an edge"
                                      : "Drag to make an edge; among regions, with Shift"},
      {"Drag a diagonal", "Select the vertices in its box"},
      {by_touch ? "Tap a vertex" : "Click a vertex", "Select it"},
      {by_touch ? "Tap a hyperedge" : "Click a hyperedge",
       "Select it, then pick vertices in or out"},
      {"Drag a vertex", "Move it, or the whole selection"},
      {"Drag a label", "Move its hyperedge"},
      {by_touch ? "Tap a badge" : "Click a badge", "See why it is in that class, or is not"},
      {by_touch ? "Tap “a +2”" : "Point at “a +2”", "List the vertices that share the label"},
      {"⋯ on a picture", "Pin it, enlarge it, or zoom"}};
  if (by_touch) {
    rows.insert(rows.end(),
                {{"Two fingers", "Pan and zoom"}, {"Hold a term", "Read what it means"}});
  } else {
    rows.insert(rows.end(), {{"Right- or Alt-drag", "Pan"},
                             {"Wheel", "Zoom, or scroll a table"},
                             {"Point at a name", "Light it in every view"},
                             {"Point at a term", "Read what it means"},
                             {"Click a thumbnail", "Bring the picture back"},
                             {"Drag a gap", "Resize the pictures"},
                             {"Drop a file", "Open it, or fill a table from CSV"}});
  }
  return rows;
}

}  // namespace joinlab::ui
