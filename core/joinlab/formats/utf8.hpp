// Characters of UTF-8 text.
#pragma once

#include <string>
#include <string_view>

namespace joinlab {

inline constexpr char32_t malformed_character = 0xFFFFFFFF;

/// Takes the first character off non-empty text. Where that is malformed, takes one byte.
char32_t take_character(std::string_view& text);

void append_character(std::string& text, char32_t character);

std::size_t character_count(std::string_view text);

/// The first `count` characters, or all if there are fewer.
std::string_view first_characters(std::string_view text, std::size_t count);

/// Whether it has an arrow, or an operator of logic, of sets or of relational algebra.
bool has_operator(std::string_view text);

/// In quotation marks, and cut short if it is long: for messages.
std::string in_quotes(std::string_view text);

}  // namespace joinlab
