#include "panels/work_panel.hpp"

namespace joinlab::ui {
namespace {

constexpr float count_height = 25;

void count_row(Frame& frame, const WorkCount& count, Rect row) {
  const Rich figures = Rich(count.figures()).in_bold();
  const Font font = shrunk_to(say("{}  {}", count.what, figures), {13}, row.width());
  const float middle = row.take_top(17).centre().y;
  live_text(frame, {row.min.x, middle}, count.what, font, palette::ink);
  live_text(frame, {row.max.x - figures.width(font), middle}, figures, font, palette::ink);
  Rect bar = row.take_top(4);
  frame.paint.box(bar, 2, palette::border);
  if (count.done == 0) return;
  const float share =
      static_cast<float>(count.done) / static_cast<float>(std::max(count.term, count.done));
  frame.paint.box(bar.take_left(std::max(share * bar.width(), 4.0F)), 2,
                  count.done > count.term ? palette::second : palette::accent);
}

}  // namespace

void work_rows(Frame& frame, const Work& work, Rect& area) {
  for (const WorkCount& count : work.counts) {
    if (area.height() >= count_height - 4) count_row(frame, count, area.take_top(count_height));
  }
  const auto lines = static_cast<float>(wrap(work.reason, small_font, area.width()).size());
  if (area.height() >= lines * small_font.line_height())
    area.take_top(paragraph(frame, area, work.reason, small_font, palette::muted) + 2);
  if (work.command.empty() || area.height() < 24) return;
  const Button look = frame.commands.button(std::string(work.command));
  if (!look.enabled) return;
  area.take_top(2);
  command_button(frame, area.take_top(23).take_left(std::min(look.width(), area.width())), look);
}

}  // namespace joinlab::ui
