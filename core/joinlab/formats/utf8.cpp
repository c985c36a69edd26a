#include "joinlab/formats/utf8.hpp"

#include <array>
#include <bit>

namespace joinlab {

char32_t take_character(std::string_view& text) {
  const std::string_view whole = text;
  const auto lead = static_cast<unsigned char>(text.front());
  text.remove_prefix(1);
  if (lead < 0x80) return lead;

  const auto length = static_cast<std::size_t>(std::countl_one(lead));
  if (length < 2 || length > 4 || length > whole.size()) return malformed_character;
  char32_t character = lead & (0x7FU >> length);
  for (std::size_t at = 1; at < length; ++at) {
    const auto byte = static_cast<unsigned char>(whole[at]);
    if ((byte & 0xC0U) != 0x80U) return malformed_character;
    character = character << 6 | (byte & 0x3FU);
  }
  constexpr std::array<char32_t, 5> smallest{0, 0, 0x80, 0x800, 0x10000};
  const bool surrogate = character >= 0xD800 && character < 0xE000;
  if (character < smallest[length] || character > 0x10FFFF || surrogate) return malformed_character;
  text = whole.substr(length);
  return character;
}

void append_character(std::string& text, char32_t character) {
  if (character < 0x80) {
    text += static_cast<char>(character);
    return;
  }
  int more = character < 0x800 ? 1 : character < 0x10000 ? 2 : 3;
  text += static_cast<char>(0xFF80U >> more | character >> (6 * more));
  while (more-- > 0) text += static_cast<char>(0x80U | (character >> (6 * more) & 0x3FU));
}

std::size_t character_count(std::string_view text) {
  std::size_t count = 0;
  for (; !text.empty(); ++count) take_character(text);
  return count;
}

std::string_view first_characters(std::string_view text, std::size_t count) {
  std::string_view rest = text;
  for (; count > 0 && !rest.empty(); --count) take_character(rest);
  return text.substr(0, text.size() - rest.size());
}

bool has_operator(std::string_view text) {
  while (!text.empty()) {
    const char32_t sign = take_character(text);
    const auto is_in = [&](char32_t first, char32_t last) { return first <= sign && sign <= last; };
    if (is_in(U'←', U'∀') || is_in(U'∈', U'∋') || is_in(U'∧', U'∪') || is_in(U'≠', U'⋿') ||
        is_in(U'⟵', U'⟿') || is_in(U'⨀', U'⫿') || sign == U'∃' || sign == U'¬')
      return true;
  }
  return false;
}

std::string in_quotes(std::string_view text) {
  const std::string_view start = first_characters(text, 40);
  return "“" + std::string(start) + (start.size() < text.size() ? "…”" : "”");
}

}  // namespace joinlab
