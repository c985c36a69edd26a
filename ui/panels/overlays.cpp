// What lies above the panels for a while: a message, a tooltip.
#include "joinlab/formats/read.hpp"
#include "panels/panels.hpp"
#include "panels/picture_area.hpp"

namespace joinlab::ui {
void message_bar(Frame& frame) {
  Message& message = frame.desk.message;
  if (message.text.empty()) return;

  const Button other{"other reading",
                     !message.other ? ""
                     : message.other->swapped
                         ? "Swap them"
                         : "Read as " + std::string(format_name(message.other->format)),
                     Icon::none,
                     "",
                     Button::Style::filled,
                     true,
                     {13, true}};
  const float beside = 62 + (message.other ? other.width() + 10 : 0);
  const float width = std::min(
      {text_width(message.text, body_font) + 2, 680.0F, frame.screen.width() - beside - 8});
  const auto lines = static_cast<float>(wrap(message.text, body_font, width).size());
  const Vec2 size{width + beside, lines * body_font.line_height() + 22};
  const Rect whole = Rect::at({frame.screen.centre().x - size.x / 2, 58}, size);
  ImGui::SetNextWindowPos(to_imgui(whole.min));
  ImGui::SetNextWindowSize(to_imgui(size));
  ImGui::Begin(
      "message", nullptr,
      ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoBackground | ImGuiWindowFlags_NoMove);
  const Color ink = message.is_error ? palette::alarm : palette::second;
  frame.paint.box(whole.grown(-2), 9, message.is_error ? palette::alarm_wash : palette::second_wash,
                  ink);
  paragraph(frame, Rect::at(whole.min + Vec2{16, 11}, {width, 0}), message.text, body_font, ink);
  Rect corner = Rect::at({whole.max.x - 34, whole.min.y + 6}, {25, 28});
  if (message.other &&
      button(frame, Rect::at(corner.min - Vec2{other.width() + 4, 0}, {other.width(), 28}),
             other)) {
    frame.desk.wants_other_reading = true;
  }
  if (heading_button(frame, corner, {"dismiss", "", Icon::cross, "Dismiss the message"}))
    message = {};
  ImGui::End();
}

void tooltip(Frame& frame) {
  Rect& used = frame.desk.used_control;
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
