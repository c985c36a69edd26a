// Characters of UTF-8 text. All that is known of Unicode here comes from utf8proc.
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

/// Whether it is a letter, a digit, an accent or a picture such as € or an emoji, and so no
/// punctuation, operator or space.
bool is_word_character(char32_t character);
bool is_dash(char32_t character);
bool is_space(char32_t character);

/// Normalisation form C, so that an accent is the same however it was typed. Requires UTF-8.
std::string composed(std::string_view text);
/// Normalisation form KC, in which 𝑥 is x and x₁ is x1. Requires UTF-8.
std::string unstyled(std::string_view text);
/// Texts that differ only in case give the same. Requires UTF-8.
std::string case_folded(std::string_view text);

/// With what XML would take for markup as references, and U+FFFD for what it cannot hold.
std::string xml_escaped(std::string_view text);

/// In quotation marks, and cut short if it is long: for messages.
std::string in_quotes(std::string_view text);

}  // namespace joinlab
