// What the overview and the race have in common: each takes the place of the whole lesson.
#include "panels/panels.hpp"

namespace joinlab::ui {

bool screen_bar(Frame& frame, Rect& area, const std::string& title) {
  Rect row = area.take_top(51);
  frame.paint.box(row, 0, palette::paper);
  frame.paint.box(area.take_top(1), 0, palette::border);
  const bool is_narrow = area.width() < 740;
  area = area.grown(is_narrow ? -6 : -10);
  row = row.grown({-14, -8.5F});
  if (!is_narrow)
    row.take_left(32 + frame.paint.text({row.min.x + 6, row.centre().y}, "JoinLab", {20, true},
                                        palette::ink));
  const Button back{"back",
                    is_narrow ? "Back" : "Back to the lesson",
                    Icon::none,
                    "",
                    Button::Style::tinted,
                    true,
                    {14, true}};
  const bool leaves = button(frame, row.take_right(back.width()), back);
  row.take_right(4);
  look_button(frame, row.take_right(36));
  const Button open{"open", "Open"};
  if (!frame.desk.look.embedded && button(frame, row.take_right(open.width()), open))
    frame.desk.wants_file = true;
  frame.paint.text({row.min.x, row.centre().y}, title,
                   shrunk_to(title, {15, true}, row.width() - 6), palette::ink);
  return leaves;
}

Rect screen_column(Rect& area, float upright_height) {
  const bool is_upright = area.width() < 560;
  const Rect column = is_upright ? area.take_bottom(upright_height) : area.take_right(300);
  is_upright ? area.take_bottom(6) : area.take_right(10);
  return column;
}

void leave_screen(Desk& desk) {
  desk.overview.reset();
  desk.race.reset();
  desk.message = {};
}

void start_race(Desk& desk) {
  desk.player.pause();
  desk.request = {"race", (desk.race ? *desk.race : desk.race.emplace()).start()};
  ++desk.screen_revision;
}

void stop_race(Desk& desk) {
  if (desk.race) desk.race->running = false;
}

bool screen_key(Desk& desk, std::string_view key) {
  if (key == "escape" && !ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup) &&
      desk.message.text.empty()) {
    leave_screen(desk);
    return true;
  }
  if (key == " " && desk.race) {
    desk.race->running ? stop_race(desk) : start_race(desk);
    return true;
  }
  if (!desk.overview || (key != "f" && !key.starts_with("arrow"))) return false;
  if (key == "f") desk.overview->fit();
  constexpr float stride = 0.2F;
  desk.overview->columns.pan(key == "arrowleft" ? stride : key == "arrowright" ? -stride : 0);
  desk.overview->rows.pan(key == "arrowup" ? stride : key == "arrowdown" ? -stride : 0);
  return true;
}

}  // namespace joinlab::ui
