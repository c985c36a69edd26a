#include "panels/side_panels.hpp"

namespace joinlab::ui {

void code_panel(Frame& frame, const Playback& playback, const Rect& area, bool folds) {
  const Lesson& lesson = playback.lesson();
  const float row_height =
      std::min(std::max(area.height() - 44, 1.0F) / static_cast<float>(lesson.code.size()), 27.0F);
  Rect inside = card_panel(frame, area);
  Rect title_row = heading(frame, inside, "Pseudocode");
  title_row.max.x += 6;
  if (folds) command_button(frame, title_row.take_right(24).grown({0, -1.5F}), "fold column");
  title_row.take_right(6);
  const Rich bound =
      std::string(playback.step().bound.empty() ? lesson.bound : playback.step().bound);
  const Font bound_font = shrunk_to(bound, small_font, title_row.width() - 8);
  live_text(frame, {title_row.max.x - bound.width(bound_font), title_row.centre().y}, bound,
            bound_font, palette::muted);

  constexpr Font number_font{11};
  constexpr float indent = 13;
  const auto number_of = [](const CodeLine& line) -> Rich {
    if (line.first == 0 || line.part > 0) return {};
    return std::to_string(line.first) +
           (line.last > line.first ? "–" + std::to_string(line.last) : "");
  };
  float gutter = 0;
  for (const CodeLine& line : lesson.code)
    gutter = std::max(gutter, number_of(line).width(number_font) + 9);
  Font font{std::min(body_font.size, row_height * 0.8F)};
  for (const CodeLine& line : lesson.code) {
    const float room = inside.width() + 4 - gutter - indent * static_cast<float>(line.indent);
    font.size = std::min(font.size, room / text_width(line.text, {1, true}));
  }

  for (const CodeLine& line : lesson.code) {
    const Rect row = inside.take_top(row_height);
    const int current = playback.step().line;
    const bool lit = !playback.step().refused && (current > 0 || playback.index() == 0) &&
                     line.is_at(playback.step());
    if (lit) frame.paint.box(row.grown({8, 0}), 6, palette::accent_wash);
    const Vec2 start{row.min.x, row.centre().y};
    frame.paint.text(start, number_of(line), number_font, lit ? palette::accent : palette::muted);
    live_text(frame, start + Vec2{gutter + indent * static_cast<float>(line.indent), 0},
              line.text_for(playback.setup().switched()), {font.size, lit},
              lit ? palette::accent : palette::ink);
  }
}

void code_line_panel(Frame& frame, const Playback& playback, Rect& area) {
  const std::vector<CodeLine>& code = playback.lesson().code;
  const Step& step = playback.step();
  const auto line = std::find_if(code.begin(), code.end(), [&](const CodeLine& one) {
    return (step.line > 0 || playback.index() == 0) && one.is_at(step);
  });
  Rect inside = card_panel(frame, area.take_top(106));
  heading(frame, inside, step.line > 0 ? "Line " + std::to_string(step.line) : "Pseudocode");
  const Rich text = line == code.end() ? "done" : line->text_for(playback.setup().switched());
  paragraph(frame, inside, text, largest_fit(text, {16, true}, inside.width(), inside.height()),
            palette::accent);
}

}  // namespace joinlab::ui
