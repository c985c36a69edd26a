#include "widgets/badges.hpp"

namespace joinlab::ui {
namespace {

constexpr Font badge_font{12.5F, true};

}  // namespace

float badge_width(std::string_view label) { return text_width(label, badge_font) + 25; }

bool badge_button(Frame& frame, const Rect& pill, const std::string& name, const char* label,
                  bool holds) {
  const bool clicked = control(frame, {name + (holds ? " yes" : " no"), pill,
                                       label + std::string(holds ? ": yes. Why?" : ": no. Why?")});
  paint_badge(frame, pill, label, holds, ImGui::IsItemHovered());
  return clicked;
}

void paint_open_badge(Frame& frame, const Rect& pill, const char* label) {
  frame.paint.box(pill, pill.height() / 2, palette::accent_wash);
  frame.paint.text({pill.centre().x - text_width(label, badge_font) / 2, pill.centre().y}, label,
                   badge_font, palette::muted);
}

void paint_badge(Frame& frame, const Rect& pill, const char* label, bool holds, bool ringed) {
  const Color ink = holds ? palette::good : palette::alarm;
  const Vec2 start{pill.centre().x - badge_width(label) / 2, pill.centre().y};
  frame.paint.box(pill, pill.height() / 2, holds ? palette::good_wash : palette::alarm_wash,
                  ringed ? ink : Color());
  paint_icon(frame.paint, holds ? Icon::check : Icon::cross, start + Vec2{10, 0}, ink);
  frame.paint.text(start + Vec2{18.5F, 0}, label, badge_font, ink);
}

}  // namespace joinlab::ui
