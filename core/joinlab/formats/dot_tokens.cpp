#include "joinlab/formats/dot_tokens.hpp"

#include <algorithm>

namespace joinlab {
namespace {

constexpr Characters dot_digits("0123456789.");

bool is_in_dot_word(char character) {
  return static_cast<unsigned char>(character) >= 0x80 || dot_digits.has(character) ||
         character == '_' || ((character | 0x20) >= 'a' && (character | 0x20) <= 'z');
}

}  // namespace

void DotTokens::skip_space() {
  for (in_.skip(white_space);; in_.skip(white_space)) {
    const std::size_t start = in_.offset();
    if (in_.accept("//") || in_.accept("#")) {
      in_.take_line();
    } else if (in_.accept("/*")) {
      for (; !in_.accept("*/"); in_.advance()) {
        if (in_.at_end()) in_.fail_at(start, "this comment is not closed.");
      }
    } else {
      return;
    }
  }
}

bool DotTokens::accept(std::string_view sign) {
  if (!in_.accept(sign)) return false;
  skip_space();
  return true;
}

std::string_view DotTokens::take_word() {
  const std::size_t start = in_.offset();
  in_.accept("-");
  while (is_in_dot_word(in_.peek())) in_.advance();
  return in_.since(start);
}

bool DotTokens::accept_keyword(std::string_view keyword) {
  DotTokens ahead = *this;
  const std::string_view word = ahead.take_word();
  if (!std::equal(word.begin(), word.end(), keyword.begin(), keyword.end(),
                  [](char typed, char wanted) { return (typed | 0x20) == wanted; }))
    return false;
  *this = ahead;
  skip_space();
  return true;
}

bool DotTokens::at_id() const {
  const std::string_view rest = in_.rest();
  return in_.peek() == '"' || in_.peek() == '<' || is_in_dot_word(in_.peek()) ||
         (rest.size() > 1 && rest[0] == '-' && dot_digits.has(rest[1]));
}

std::string DotTokens::take_string() {
  const std::size_t start = in_.offset();
  if (!in_.accept("\"")) in_.expected("a string in quotes");
  std::string text;
  while (!in_.accept("\"")) {
    if (in_.at_end()) in_.fail_at(start, "this quote is not closed.");
    if (in_.accept("\\\n")) continue;
    if (in_.accept("&#38;") || in_.accept("&amp;")) {
      text += '&';
      continue;
    }
    if (in_.rest().starts_with("\\\"") || in_.rest().starts_with("\\\\")) in_.advance();
    text += in_.peek();
    in_.advance();
  }
  return text;
}

std::string DotTokens::take_html() {
  const std::size_t start = in_.offset();
  std::size_t depth = 0;
  do {
    if (in_.at_end()) in_.fail_at(start, "this “<” is not closed.");
    if (in_.peek() == '<') ++depth;
    if (in_.peek() == '>') --depth;
    in_.advance();
  } while (depth > 0);
  const std::string_view whole = in_.since(start);
  return std::string(whole.substr(1, whole.size() - 2));
}

std::string DotTokens::take_id() {
  if (!at_id()) in_.expected("a name, a number or a string in quotes");
  const bool is_string = in_.peek() == '"';
  std::string id = is_string           ? take_string()
                   : in_.peek() == '<' ? take_html()
                                       : std::string(take_word());
  for (skip_space(); is_string && accept("+"); skip_space()) id += take_string();
  return as_one_line(id);
}

}  // namespace joinlab
