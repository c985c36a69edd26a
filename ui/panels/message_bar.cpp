#include "panels/message_bar.hpp"

#include "joinlab/formats/table.hpp"

namespace joinlab::ui {
namespace {

constexpr float button_row = 32;

struct BarColors {
  Color ink;
  Color ground;
  Color border;
};

BarColors colors_of(const Message& message) {
  if (message.is_error) return {palette::alarm, palette::alarm_wash, palette::alarm};
  if (message.is_routine) return {palette::ink, palette::paper, palette::border};
  return {palette::second, palette::second_wash, palette::second};
}

std::vector<Button> buttons_of(const Message& message) {
  std::vector<Button> buttons;
  if (message.other)
    buttons.push_back({"other reading",
                       other_reading_label(message),
                       Icon::none,
                       "",
                       Button::Style::filled,
                       true,
                       {13, true}});
  if (message.leads_to_text)
    buttons.push_back({"show text",
                       "Text",
                       Icon::none,
                       "Show the text and its other readings",
                       Button::Style::tinted,
                       true,
                       {13, true}});
  return buttons;
}

float buttons_width(const Message& message) {
  float width = 0;
  for (const Button& button : buttons_of(message)) width += button.width() + 6;
  return width;
}

/// In a narrow place, the buttons stand below the text.
bool is_stacked(const Message& message, float width) { return message.other && width < 600; }

float words_width(const Message& message, float width) {
  return width - 50 - (is_stacked(message, width) ? 0 : buttons_width(message));
}

}  // namespace

std::string other_reading_label(const Message& message) {
  const Interpretation& other = message.other.value();
  if (message.replaces_query) return "Open it as a hypergraph";
  if (message.is_error) return "Read it as a list anyway";
  if (other.query == "names") return "Join by equal names";
  if (!other.query.empty()) return "Show query " + other.query;
  if (other.swapped && (other.format == Format::dot || other.format == Format::graphml))
    return "Use the labels";
  return other.swapped ? "Swap them" : "Read as " + std::string(row_of(other.format).phrase);
}

float message_height(const Message& message, float width) {
  if (message.text.empty()) return 0;
  const auto lines =
      static_cast<float>(wrap(message.text, body_font, words_width(message, width)).size());
  return lines * body_font.line_height() + 16 + (is_stacked(message, width) ? button_row : 0);
}

void message_bar(Frame& frame, Message& message, Rect& area, float gap) {
  if (message.text.empty()) return;
  const Rect whole =
      area.take_top(std::min(message_height(message, area.width()), area.height() * 0.6F));
  area.take_top(gap);
  const auto [ink, ground, border] = colors_of(message);
  frame.paint.box(whole, 9, ground, border);
  const bool stacks = is_stacked(message, whole.width());
  const Vec2 room{words_width(message, whole.width()),
                  whole.height() - 15 - (stacks ? button_row : 0)};
  paragraph(frame, Rect::at(whole.min + Vec2{14, 8}, room), message.text,
            largest_fit(message.text, body_font, room.x, room.y), ink);
  Rect row = Rect::at(whole.min + Vec2{14, 3}, {whole.width() - 20, 28});
  const bool is_dismissed =
      heading_button(frame, row, {"dismiss", "", Icon::cross, "Dismiss the message"});
  const float width = buttons_width(message);
  row = stacks ? Rect::at({row.min.x, whole.max.y - button_row - 3}, {width, 28})
               : row.take_right(width);
  for (const Button& button : buttons_of(message)) {
    command_button(frame, row.take_left(button.width()), button);
    row.take_left(6);
  }
  if (is_dismissed) message = {};
}

}  // namespace joinlab::ui
