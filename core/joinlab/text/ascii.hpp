// The ASCII in a text: its blanks, its numbers and the case of its keywords.
#pragma once

#include <array>
#include <string>
#include <string_view>

namespace joinlab {

/// A set of bytes.
class Characters {
 public:
  constexpr explicit Characters(std::string_view members) {
    for (const char member : members) has_[static_cast<unsigned char>(member)] = true;
  }
  constexpr bool has(char character) const { return has_[static_cast<unsigned char>(character)]; }

 private:
  std::array<bool, 256> has_{};
};

inline constexpr Characters blanks(" \t");
inline constexpr Characters white_space(" \t\n");
inline constexpr Characters decimal_digits("0123456789");
inline constexpr Characters identifier_characters(
    "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_");

std::string_view trimmed(std::string_view text);
/// With a space for each line break, as no name holds one.
std::string as_one_line(std::string_view text);

/// It changes ASCII letters only, as SQL does with its names.
std::string lower_case(std::string_view text);
/// Whether the word is, in any case, one of `words`, which are in lower case with spaces between.
bool is_one_of(std::string_view word, std::string_view words);

bool starts_with_capital(std::string_view text);
/// With a sign, a decimal point or comma, and an exponent.
bool is_number(std::string_view text);
/// Requires a number.
bool is_zero(std::string_view number);

/// What stands before an item in "a, b and c".
inline const char* before_item(std::size_t index, std::size_t count) {
  return index == 0 ? "" : index + 1 == count ? " and " : ", ";
}

inline bool contains(std::string_view text, std::string_view part) {
  return text.find(part) != std::string_view::npos;
}
inline bool contains_any(std::string_view text, std::string_view characters) {
  return text.find_first_of(characters) != std::string_view::npos;
}

}  // namespace joinlab
