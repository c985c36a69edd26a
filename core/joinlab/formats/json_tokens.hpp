// JSON as a flat list of tokens that know their place in the text. nlohmann/json does the parsing.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "joinlab/formats/scanner.hpp"

namespace joinlab {

inline constexpr std::size_t most_json_depth = 200;

struct JsonToken {
  enum class Type { object, array, key, string, integer, fraction, other };

  Type type;
  /// Of a key, a string or a number.
  std::string text;
  std::size_t offset;
  /// The index of the first token after this value. After a key comes its value.
  std::size_t end;
  /// For an object or an array, the offset just after it.
  std::size_t stop = 0;
};

/// Skips the characters, and comments as in JavaScript.
void skip_json_comments(Scanner& in, const Characters& between);

/// The first token is the whole value. Throws ReadError.
std::vector<JsonToken> json_tokens(std::string_view text);

}  // namespace joinlab
