#include "panels/panels.hpp"

namespace joinlab::ui {

void code_panel(Frame& frame, const Rect& area) {
  const Workbench& bench = frame.desk.bench;
  const Lesson& lesson = bench.lesson();
  const float row_height =
      std::min((area.height() - 44) / static_cast<float>(lesson.code.size()), 27.0F);
  Rect inside = card_panel(frame, area);
  const Rect title_row = heading(frame, inside, "Pseudocode");
  const Rich bound = std::string(lesson.bound);
  live_text(frame, {title_row.max.x - bound.width(small_font), title_row.centre().y}, bound,
            small_font, palette::muted);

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
    const int current = bench.step().line;
    const bool lit =
        !bench.step().refused && (current > 0 || bench.index() == 0) && line.is_at(bench.step());
    if (lit) frame.paint.box(row.grown({8, 0}), 6, palette::accent_wash);
    const Vec2 start{row.min.x, row.centre().y};
    frame.paint.text(start, number_of(line), number_font, lit ? palette::accent : palette::muted);
    live_text(frame, start + Vec2{gutter + indent * static_cast<float>(line.indent), 0},
              std::string(line.text), {font.size, lit}, lit ? palette::accent : palette::ink);
  }
}

}  // namespace joinlab::ui
