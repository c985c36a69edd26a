#include "sql/syntax/escapes.hpp"

#include <charconv>
#include <cstdint>
#include <optional>

#include "joinlab/text/utf8.hpp"

namespace joinlab::sql {
namespace {

struct NumberEscape {
  std::string_view prefix;
  int base;
  std::size_t least_digits;
  std::size_t most_digits;
};

std::optional<std::uint32_t> take_number(std::string_view& text, const NumberEscape& escape) {
  if (!text.starts_with(escape.prefix)) return std::nullopt;
  const std::string_view digits = text.substr(escape.prefix.size()).substr(0, escape.most_digits);
  std::uint32_t number = 0;
  const char* const first = digits.data();
  const auto count = static_cast<std::size_t>(
      std::from_chars(first, first + digits.size(), number, escape.base).ptr - first);
  if (count < escape.least_digits) return std::nullopt;
  text.remove_prefix(escape.prefix.size() + count);
  return number;
}

std::optional<std::uint32_t> take_code_unit(std::string_view& text, Escapes escapes) {
  std::optional<std::uint32_t> code = take_number(text, {"\\u", 16, 4, 4});
  if (!code) code = take_number(text, {"\\U", 16, 8, 8});
  if (!code && escapes == Escapes::unicode) code = take_number(text, {"\\+", 16, 6, 6});
  if (!code && escapes == Escapes::unicode) code = take_number(text, {"\\", 16, 4, 4});
  return code;
}

/// A pair of surrogates is one character.
std::optional<char32_t> take_code_point(std::string_view& text, Escapes escapes) {
  constexpr char32_t replacement = 0xFFFD;
  const std::optional<std::uint32_t> code = take_code_unit(text, escapes);
  if (!code) return std::nullopt;
  if (*code < 0xD800 || *code > 0xDFFF) return *code > 0x10FFFF ? replacement : *code;
  const std::uint32_t low = take_code_unit(text, escapes).value_or(0);
  if (*code >= 0xDC00 || low < 0xDC00 || low > 0xDFFF) return replacement;
  return 0x10000 + ((*code - 0xD800) << 10U) + (low - 0xDC00);
}

}  // namespace

void take_escape(std::string_view& text, Escapes escapes, std::string& meaning) {
  using namespace std::string_view_literals;
  if (escapes != Escapes::mysql) {
    if (const auto code = take_code_point(text, escapes)) return append_character(meaning, *code);
    std::optional<std::uint32_t> byte = take_number(text, {"\\x", 16, 1, 2});
    if (!byte) byte = take_number(text, {"\\", 8, 1, 3});
    if (byte) return meaning.push_back(static_cast<char>(*byte));
  }
  const char letter = text.size() > 1 ? text[1] : '\\';
  text.remove_prefix(std::min<std::size_t>(2, text.size()));
  const auto [letters, controls] = escapes == Escapes::mysql
                                       ? std::pair("ntrb0Z"sv, "\n\t\r\b\0\x1A"sv)
                                       : std::pair("ntrbfv"sv, "\n\t\r\b\f\v"sv);
  // MySQL keeps these two for LIKE.
  if (escapes == Escapes::mysql && (letter == '%' || letter == '_')) meaning += '\\';
  const std::size_t at = letters.find(letter);
  meaning += at == std::string_view::npos ? letter : controls[at];
}

std::string unescaped(std::string_view text, Escapes escapes) {
  std::string meaning;
  for (std::size_t at = text.find('\\'); at != std::string_view::npos; at = text.find('\\')) {
    meaning += text.substr(0, at);
    text.remove_prefix(at);
    take_escape(text, escapes, meaning);
  }
  return meaning.append(text);
}

}  // namespace joinlab::sql
