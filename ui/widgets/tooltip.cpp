#include "widgets/widgets.hpp"

namespace joinlab::ui {

void tooltip(Frame& frame) {
  Rect& used = frame.widgets.used_control;
  if (!used.contains(pointer())) used = {};
  if (frame.tooltip.empty() || !used.empty()) return;
  const std::vector<Rich> lines =
      wrap(frame.tooltip, small_font, std::min(380.0F, frame.screen.width() - 30));
  const Vec2 place = frame.tooltip_place.value_or(pointer());
  Vec2 size{0, static_cast<float>(lines.size()) * small_font.line_height() + 10};
  for (const Rich& line : lines) size.x = std::max(size.x, line.width(small_font) + 18);
  Vec2 corner = place + Vec2{-size.x / 2, 22};
  if (corner.y + size.y > frame.screen.max.y - 130) corner.y = place.y - 26 - size.y;
  corner.x = std::max(std::min(corner.x, frame.screen.max.x - size.x - 6), 6.0F);
  frame.paint.lift();
  frame.paint.box(Rect::at(corner, size), 6, palette::ink);
  for (const Rich& line : lines) {
    frame.paint.text(corner + Vec2{9, 5 + small_font.line_height() / 2}, line, small_font,
                     palette::paper);
    corner.y += small_font.line_height();
  }
}

}  // namespace joinlab::ui
