#include "joinlab/text/utf8.hpp"

#include <utf8proc.h>

#include <algorithm>
#include <array>
#include <cstdlib>
#include <new>

namespace joinlab {
namespace {

const utf8proc_uint8_t* bytes_of(std::string_view text) {
  return reinterpret_cast<const utf8proc_uint8_t*>(text.data());
}

utf8proc_category_t category_of(char32_t character) {
  return utf8proc_category(static_cast<utf8proc_int32_t>(character));
}

/// utf8proc takes four bytes for each character, and sorts a row of accents in quadratic time. So
/// it gets short pieces, which end before an ASCII character where there is one.
std::string_view first_piece(std::string_view text) {
  constexpr std::size_t most_characters = 1000;
  const std::string_view start = first_characters(text, most_characters);
  if (start.size() == text.size()) return text;
  std::size_t end = start.size();
  while (end > 0 && static_cast<unsigned char>(text[end]) >= 0x80) --end;
  return end == 0 ? start : start.substr(0, end);
}

std::string mapped(std::string_view text, int options) {
  std::string result;
  while (!text.empty()) {
    const std::string_view piece = first_piece(text);
    utf8proc_uint8_t* bytes = nullptr;
    const utf8proc_ssize_t size = utf8proc_map(bytes_of(piece), std::ssize(piece), &bytes,
                                               static_cast<utf8proc_option_t>(options));
    if (size == UTF8PROC_ERROR_NOMEM) throw std::bad_alloc();
    result += size < 0 ? piece
                       : std::string_view(reinterpret_cast<const char*>(bytes),
                                          static_cast<std::size_t>(size));
    std::free(bytes);
    text.remove_prefix(piece.size());
  }
  return result;
}

}  // namespace

char32_t take_character(std::string_view& text) {
  utf8proc_int32_t character = 0;
  const utf8proc_ssize_t length = utf8proc_iterate(bytes_of(text), std::ssize(text), &character);
  text.remove_prefix(length < 0 ? 1 : static_cast<std::size_t>(length));
  return length < 0 ? malformed_character : static_cast<char32_t>(character);
}

void append_character(std::string& text, char32_t character) {
  std::array<utf8proc_uint8_t, 4> bytes{};
  const utf8proc_ssize_t length =
      utf8proc_encode_char(static_cast<utf8proc_int32_t>(character), bytes.data());
  text.append(bytes.begin(), bytes.begin() + length);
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

bool is_word_character(char32_t character) {
  const utf8proc_category_t category = category_of(character);
  // Letters, marks and numbers come first, after what is too new to be known. Arrows and shapes
  // count as pictures, but people use them as signs.
  const bool is_picture = category >= UTF8PROC_CATEGORY_SC && category <= UTF8PROC_CATEGORY_SO &&
                          character >= 0x80 && character != U'˗' &&
                          (character < U'←' || character > U'◿') &&
                          (character < U'➔' || character > U'⯿');
  return category <= UTF8PROC_CATEGORY_NO || category >= UTF8PROC_CATEGORY_CF || is_picture;
}

bool is_dash(char32_t character) {
  return category_of(character) == UTF8PROC_CATEGORY_PD ||
         std::u32string_view(U"−˗⁃─⎯").find(character) != std::u32string_view::npos;
}

bool is_space(char32_t character) { return category_of(character) == UTF8PROC_CATEGORY_ZS; }

std::string composed(std::string_view text) {
  // Most texts have only whole letters, which it is much quicker to pass than to map.
  std::string_view rest = text;
  for (std::string_view ahead = rest; !ahead.empty(); rest = ahead) {
    const char32_t character = take_character(ahead);
    const bool is_jamo = character >= 0x1100 && character < 0x1200;
    const utf8proc_property_t* property =
        utf8proc_get_property(static_cast<utf8proc_int32_t>(character));
    const bool is_mark =
        property->category >= UTF8PROC_CATEGORY_MN && property->category <= UTF8PROC_CATEGORY_ME;
    if (character >= 0x300 && (is_jamo || is_mark || property->decomp_seqindex != UINT16_MAX))
      break;
  }
  if (rest.empty()) return std::string(text);
  return mapped(text, UTF8PROC_STABLE | UTF8PROC_COMPOSE);
}

std::string unstyled(std::string_view text) {
  return mapped(text, UTF8PROC_STABLE | UTF8PROC_COMPOSE | UTF8PROC_COMPAT);
}

std::string case_folded(std::string_view text) { return mapped(text, UTF8PROC_CASEFOLD); }

std::string xml_escaped(std::string_view text) {
  std::string escaped;
  while (!text.empty()) {
    const char32_t character = take_character(text);
    const bool is_legal = character >= ' ' ? character != 0xFFFE && character != 0xFFFF &&
                                                 character != malformed_character
                                           : character == '\t' || character == '\n';
    const char* const entity = character == '&'   ? "&amp;"
                               : character == '<' ? "&lt;"
                               : character == '>' ? "&gt;"
                               : character == '"' ? "&quot;"
                                                  : nullptr;
    if (entity != nullptr) {
      escaped += entity;
    } else {
      append_character(escaped, is_legal ? character : 0xFFFD);
    }
  }
  return escaped;
}

std::string in_quotes(std::string_view text) {
  const std::string_view start = first_characters(text, 40);
  return "“" + std::string(start) + (start.size() < text.size() ? "…”" : "”");
}

}  // namespace joinlab
