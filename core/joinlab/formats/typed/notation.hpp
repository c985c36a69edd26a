// The one lexer of the typed notations. It gives a tree of the words, signs and brackets that
// mathematics, rules, schemas and programs have in common, and leaves their meaning to the
// grammars.
#pragma once

#include <algorithm>
#include <span>

#include "joinlab/formats/typed/markup.hpp"

namespace joinlab::typed {

inline constexpr std::size_t most_depth = 200;

enum class Sign {
  /// Whatever stands between spaces and signs. It need not be a plain name.
  word,
  quoted,
  /// A pair of brackets of any kind with all between them, or ∅.
  group,
  /// Brackets that belong to the word before them: `id (PK)`, `char(9)`, `price (EUR)`.
  remark,
  comma,
  line_end,
  full_stop,
  /// ⋈, ∧, “and” and their like.
  join,
  either,
  bar,
  equals,
  colon,
  left_arrow,
  right_arrow,
  /// An edge of a graph, such as -- or ↔. A hyphen between letters is part of their word.
  link,
  comparison,
  negation,
  /// ∃ with its variables.
  quantifier,
  /// At the start of an item of a numbered or bulleted list.
  bullet,
  dots,
};
using Signs = std::initializer_list<Sign>;

struct Token {
  Sign sign;
  /// Without markup.
  std::string_view text;
  /// In the source.
  TextSpan at;
  std::vector<Token> inside;

  bool is(Sign one) const { return sign == one; }
  bool is(Signs any) const { return std::find(any.begin(), any.end(), sign) != any.end(); }
  /// See `is_one_of`.
  bool is(std::string_view words) const { return is_one_of(text, words); }
  bool is_name() const { return is({Sign::word, Sign::quoted}); }
  /// Whether no space stands between them.
  bool touches(const Token& next) const { return text.data() + text.size() == next.text.data(); }
};
using Tokens = std::span<const Token>;

class Notation {
 public:
  /// Requires decoded text. Throws ReadError for brackets or quotes that do not match.
  explicit Notation(std::string_view text);
  Notation(const Notation&) = delete;
  Notation& operator=(const Notation&) = delete;

  Tokens tokens() const { return tokens_; }
  bool has_wide_signs() const { return plain_.has_wide_signs; }

 private:
  PlainText plain_;
  std::vector<Token> tokens_;
};

/// These three require some tokens. A name has no quotes and no line break.
std::string_view spelling(Tokens tokens);
std::string name_of(Tokens tokens);
inline TextSpan span_of(Tokens tokens) { return {tokens.front().at.start, tokens.back().at.stop}; }

/// The position of the first token with one of the signs, or the size.
std::size_t find_sign(Tokens tokens, Signs signs);
inline bool has_sign(Tokens tokens, Signs signs) {
  return find_sign(tokens, signs) < tokens.size();
}
/// The parts between the tokens with those signs. Empty ones are left out.
std::vector<Tokens> split_at(Tokens tokens, Signs signs);
/// Without those signs at either end.
Tokens stripped(Tokens tokens, Signs signs);

}  // namespace joinlab::typed
