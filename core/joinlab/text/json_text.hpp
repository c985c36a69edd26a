// A parsed JSON text, walked by its tokens, for readers that must say where a fault lies.
// nlohmann/json does the parsing.
#pragma once

#include <memory>
#include <vector>

#include "joinlab/text/scanner.hpp"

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
  /// The offset just after it.
  std::size_t stop = 0;
};

/// Skips the characters, and comments as in JavaScript.
void skip_json_comments(Scanner& in, const Characters& between);

class JsonText {
 public:
  using Token = const JsonToken*;
  using Type = JsonToken::Type;

  /// It takes comments, a comma after the last item, and Python's NaN and Infinity, which count as
  /// null. Throws ReadError.
  explicit JsonText(std::string_view text);

  Token root() const { return tokens_.data(); }
  /// The items of an array, or the keys of an object. The value of a key is the token after it.
  std::vector<Token> children(Token parent) const;
  /// The value under a key, or null. `object` may be null, or of another type.
  Token field(Token object, std::string_view key) const;
  /// An object or an array as it stands in the text.
  std::string source(Token token) const {
    return std::string(text_.substr(token->offset, token->stop - token->offset));
  }
  TextSpan span_of(Token token) const { return {token->offset, token->stop}; }
  /// `token` may be null.
  bool is_true(Token token) const {
    return token != nullptr && text_.substr(token->offset).starts_with("true");
  }
  std::size_t line_of(Token token) const { return Scanner(text_).line_at(token->offset); }

  [[noreturn]] void fail_at(Token token, const std::string& cause) const {
    Scanner(text_).fail_at(token->offset, cause);
  }
  void require(Token token, Type type, const std::string& what) const;
  std::string_view name_of(Token token) const;

 private:
  /// The text as strict JSON, if it was not.
  std::unique_ptr<const std::string> mended_;
  std::string_view text_;
  std::vector<JsonToken> tokens_;
};

}  // namespace joinlab
