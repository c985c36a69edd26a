#include "joinlab/formats/json_text.hpp"

#include <algorithm>

#include "joinlab/formats/compose.hpp"

namespace joinlab {

std::vector<JsonText::Token> JsonText::children(Token parent) const {
  std::vector<Token> found;
  for (Token at = parent + 1; at < root() + parent->end;
       at = root() + (at->type == Type::key ? at + 1 : at)->end) {
    found.push_back(at);
  }
  return found;
}

JsonText::Token JsonText::field(Token object, std::string_view key) const {
  if (object == nullptr || object->type != Type::object) return nullptr;
  for (const Token at : children(object)) {
    if (at->text == key) return at + 1;
  }
  return nullptr;
}

void JsonText::require(Token token, Type type, const std::string& what) const {
  if (token->type != type) fail_at(token, "expected " + what + " here.");
}

std::string_view JsonText::name_of(Token token) const {
  if (token->type == Type::object || token->type == Type::array || token->type == Type::other) {
    fail_at(token, "expected a name here: a string or a number.");
  }
  const auto is_control = [](char at) {
    return at != '\t' && static_cast<unsigned char>(at) < 0x20;
  };
  if (token->text.empty() || std::any_of(token->text.begin(), token->text.end(), is_control)) {
    fail_at(
        token,
        "a name cannot be empty, or hold a line break or a control character. Rename this one.");
  }
  return token->text;
}

JsonText::JsonText(std::string_view text) : text_(text), tokens_(json_tokens(text)) {
  // An escape hides an accent from the composing of the whole text.
  if (text.find("\\u") == std::string_view::npos || is_our_own(text)) return;
  for (JsonToken& token : tokens_) token.text = composed(token.text);
}

}  // namespace joinlab
