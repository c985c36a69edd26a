// A parsed JSON text, walked by its tokens, for readers that must say where a fault lies.
#pragma once

#include "joinlab/formats/json_tokens.hpp"

namespace joinlab {

class JsonText {
 public:
  using Token = const JsonToken*;
  using Type = JsonToken::Type;

  /// Throws ReadError.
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
  std::string_view text_;
  std::vector<JsonToken> tokens_;
};

}  // namespace joinlab
