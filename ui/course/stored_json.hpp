// The JSON of hand-ins and of the browser's storage, where any part may be missing or damaged.
#pragma once

#include <optional>

#include "joinlab/text/json_text.hpp"

namespace joinlab::ui {

/// Each getter takes a null token, or one of another type, as an empty value.
class StoredJson {
 public:
  using Token = JsonText::Token;

  explicit StoredJson(std::string text);
  /// The tokens refer to the text.
  StoredJson(const StoredJson&) = delete;
  StoredJson& operator=(const StoredJson&) = delete;

  /// The root is null if the text is no JSON.
  Token root() const { return json_ ? json_->root() : nullptr; }
  Token field(Token object, std::string_view key) const {
    return json_ ? json_->field(object, key) : nullptr;
  }
  Token field(std::string_view key) const { return field(root(), key); }
  std::vector<Token> items(Token array) const { return children(array, JsonText::Type::array); }
  /// The value of a key is the token after it.
  std::vector<Token> keys(Token object) const { return children(object, JsonText::Type::object); }
  bool is_true(Token token) const { return json_ && json_->is_true(token); }
  /// The JSON of an object or an array.
  std::string source(Token token) const { return json_ ? json_->source(token) : ""; }

  static bool is(Token token, JsonText::Type type) {
    return token != nullptr && token->type == type;
  }
  static std::string string(Token token) {
    return is(token, JsonText::Type::string) ? token->text : "";
  }
  static std::size_t count(Token token);

 private:
  std::vector<Token> children(Token parent, JsonText::Type type) const;

  std::string text_;
  std::optional<JsonText> json_;
};

std::string json_string(std::string_view text);
/// The items and the values are JSON already.
std::string json_array(const std::vector<std::string>& items);
std::string json_object(const std::vector<std::pair<std::string, std::string>>& members);

}  // namespace joinlab::ui
