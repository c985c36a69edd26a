// The lists of gestures and keys.
#include "panels/menus.hpp"
#include "panels/panels.hpp"
#include "panels/picture_area.hpp"
#include "panels/shortcuts.hpp"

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

void help_pages(Frame& frame, const Rect& whole) {
  Desk& desk = frame.desk;
  const bool shows_both = whole.width() >= 880 && whole.height() >= 560;
  Rect inside = whole.grown({shows_both ? -26.0F : -14.0F, -12});
  Rect corner = Rect(inside).take_top(28);
  const bool clicked_outside =
      ImGui::IsMouseClicked(ImGuiMouseButton_Left) && !whole.contains(pointer());
  if (heading_button(frame, corner, {"close help", "", Icon::cross, "Close (Esc)"}) ||
      clicked_outside)
    desk.shows_help = false;
  if (!desk.shows_help) ImGui::CloseCurrentPopup();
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
    help_column(frame, inside.take_left(430), "Drawing", gesture_help(desk.look.by_touch));
    return help_column(frame, inside, "Keys", key_help());
  }
  const bool shows_keys = desk.turns_help == desk.look.by_touch;
  corner.take_right(8);
  if (button(
          frame, corner.take_right(90),
          {"other help", shows_keys ? "Gestures" : "Keys", Icon::none, "", Button::Style::tinted}))
    desk.turns_help = !desk.turns_help;
  help_column(frame, inside, shows_keys ? "Keys" : "Drawing",
              shows_keys ? key_help() : gesture_help(desk.look.by_touch));
}

}  // namespace

void help_dialog(Frame& frame) {
  const bool is_open = ImGui::IsPopupOpen("Help");
  if (!frame.desk.shows_help && !is_open) return;
  if (!is_open) ImGui::OpenPopup("Help");
  const Vec2 room = frame.screen.size() - Vec2{12, 12};
  const Rect whole =
      Rect::around(frame.screen.centre(), {std::min(room.x, 920.0F), std::min(room.y, 650.0F)});
  frame.paint.box(frame.screen, 0, palette::shadow.faded(0.45F));
  popup(frame, "Help", whole, [&] { help_pages(frame, whole); });
}

}  // namespace joinlab::ui
