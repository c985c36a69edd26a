#include "text/rich.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdio>

#include "joinlab/text/utf8.hpp"

namespace joinlab::ui {
namespace {

Font font_of(const Span& span, Font font) { return {font.size, font.bold || span.bold}; }

/// A place in a text: a span, and a byte in it.
using Place = std::pair<std::size_t, std::size_t>;

Rich slice(const Rich& text, Place from, Place to) {
  Rich part;
  for (std::size_t at = from.first; at <= to.first && at < text.spans.size(); ++at) {
    Span span = text.spans[at];
    if (at == to.first) span.text.resize(to.second);
    if (at == from.first) span.text.erase(0, from.second);
    part += span;
  }
  return part;
}

std::string power_of_ten(const std::string& exponent) {
  constexpr std::array raised{"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};
  std::string text = "·10";
  for (const char digit : exponent) text += raised.at(static_cast<std::size_t>(digit - '0'));
  return text;
}

}  // namespace

Rich::Rich(Span span) {
  if (!span.text.empty()) spans.push_back(std::move(span));
}

Rich& Rich::operator+=(const Rich& more) {
  spans.insert(spans.end(), more.spans.begin(), more.spans.end());
  return *this;
}

std::string Rich::plain() const {
  std::string text;
  for (const Span& span : spans) text += span.text;
  return text;
}

float Rich::width(Font font) const {
  float sum = 0;
  for (const Span& span : spans) sum += text_width(span.text, font_of(span, font));
  return sum;
}

Rich Rich::in_bold() const {
  Rich copy = *this;
  for (Span& span : copy.spans) span.bold = true;
  return copy;
}

Rich Rich::in_color(Color color) const {
  Rich copy = *this;
  for (Span& span : copy.spans) span.color = color;
  return copy;
}

Rich fill(std::string_view pattern, const std::vector<Rich>& arguments) {
  Rich text;
  std::size_t used = 0;
  for (std::size_t gap = 0; (gap = pattern.find("{}")) != std::string_view::npos;) {
    text += std::string(pattern.substr(0, gap));
    text += arguments.at(used++);
    pattern.remove_prefix(gap + 2);
  }
  return text += std::string(pattern);
}

std::string counted(std::size_t count, std::string_view one, std::string_view many) {
  const std::string plural = many.empty() ? std::string(one) + "s" : std::string(many);
  return std::to_string(count) + " " + (count == 1 ? std::string(one) : plural);
}

std::string readable(std::string digits) {
  if (const std::size_t mark = digits.find("e+"); mark != std::string::npos)
    return "about " + digits.substr(0, 3) + power_of_ten(digits.substr(mark + 2));
  if (digits.size() > 12)
    return "about " + digits.substr(0, 1) + "." + digits[1] +
           power_of_ten(std::to_string(digits.size() - 1));
  for (auto end = static_cast<std::ptrdiff_t>(digits.size()) - 3; end > 0; end -= 3)
    digits.insert(digits.begin() + end, ',');
  return digits;
}

std::string shortened(std::string text, std::size_t characters) {
  std::replace_if(
      text.begin(), text.end(), [](char one) { return one >= 0 && one < ' '; }, ' ');
  return character_count(text) <= characters
             ? text
             : std::string(first_characters(text, characters - 1)) + "…";
}

std::string readable_count(double count) {
  if (std::isinf(count)) return "over 10³⁰⁰";
  std::array<char, 32> digits{};
  // Past 2⁵³ the last digits are noise, which must not turn 10⁶⁰ into 9.9·10⁵⁹.
  std::snprintf(digits.data(), digits.size(), count < 9e15 ? "%.0f" : "%.8e", count);
  return readable(digits.data());
}

std::string rows_phrase(std::optional<double> count) {
  return count ? readable_count(*count) + (*count == 1 ? " row" : " rows")
               : "too many rows to count";
}

std::vector<Rich> wrap(const Rich& text, Font font, float width) {
  std::vector<Rich> lines;
  Place start{0, 0};
  Place space = start;  // The latest space of this line, if it is after `start`.
  float used = 0;
  float since_space = 0;
  for (std::size_t index = 0; index < text.spans.size(); ++index) {
    const Span& span = text.spans[index];
    for (std::string_view rest = span.text; !rest.empty();) {
      const Place here{index, span.text.size() - rest.size()};
      const char32_t character = take_character(rest);
      const float step = advance(character, font_of(span, font));
      if (character == ' ') {
        space = here;
        since_space = -step;
      } else if (used + step > width && start < here) {
        const bool at_space = start < space;
        lines.push_back(slice(text, start, at_space ? space : here));
        start = at_space ? Place{space.first, space.second + 1} : here;
        used = at_space ? since_space : 0;
      }
      used += step;
      since_space += step;
    }
  }
  lines.push_back(slice(text, start, {text.spans.size(), 0}));
  return lines;
}

Font shrunk_to(const Rich& line, Font font, float width) {
  const float natural = line.width(font);
  if (natural > width + 0.1F) font.size *= std::max(width, 1.0F) / natural;
  return font;
}

Font largest_fit(const Rich& text, Font font, float width, float height) {
  while (font.size > 10 &&
         static_cast<float>(wrap(text, font, width).size()) * font.line_height() > height)
    font.size -= 1;
  return font;
}

}  // namespace joinlab::ui
