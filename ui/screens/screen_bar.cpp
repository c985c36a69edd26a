// What the overview and the race have in common: each takes the place of the whole lesson.
#include "panels/classroom_buttons.hpp"
#include "screens/screens.hpp"

namespace joinlab::ui {

bool screen_bar(Frame& frame, Rect& area, const std::string& title, Message& message) {
  frame.paint.box(area, 0, palette::page);
  Rect row = area.take_top(51);
  frame.paint.box(row, 0, palette::paper);
  frame.paint.box(area.take_top(1), 0, palette::border);
  const bool is_narrow = area.width() < 740;
  area = area.grown(is_narrow ? -6 : -10);
  message_bar(frame, message, area, 8);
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
  const Button open = frame.commands.button("open");
  if (!frame.look.embedded) command_button(frame, row.take_right(open.width()), open);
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

}  // namespace joinlab::ui
