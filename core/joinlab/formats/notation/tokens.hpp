// Typed notation as a tree of tokens: the words, signs and brackets that mathematics, LaTeX, rules
// and programs have in common. Meaning is given to it by sets.hpp and atoms.hpp.
#pragma once

#include <cstdint>
#include <map>
#include <vector>

#include "joinlab/formats/scanner.hpp"

namespace joinlab {

inline constexpr std::size_t most_bracket_depth = 200;
/// Of all ranges in a text together.
inline constexpr std::size_t most_range_bytes = 100'000;

enum class Sign : std::uint8_t {
  word,
  quoted,
  /// A pair of brackets of any kind with all between them, or ∅.
  group,
  comma,
  line_end,
  full_stop,
  /// ⋈, ∧, “and” and their like.
  join,
  /// ∨ and its like, between the literals of a clause.
  either,
  equals,
  colon,
  /// The head stands before it, as with :- and |, or after it, as with ->.
  after_head,
  before_head,
  comparison,
  /// At the start of an item of a numbered or bulleted list.
  bullet,
  /// Between the ends of a range, with a comma on each side.
  dots,
};

struct NotationToken {
  Sign sign;
  std::uint32_t offset;
  std::uint32_t stop;
  /// The index of the next token that is not inside this one.
  std::uint32_t next;
};

class Notation {
 public:
  using Token = const NotationToken*;
  /// Tokens side by side, without what is inside them.
  using Run = std::vector<Token>;

  /// Requires decoded text. Throws ReadError for brackets or quotes that do not match, and for dots
  /// that are no range.
  explicit Notation(std::string_view text);

  /// All tokens lie in one array, each group before what is inside it.
  Token first() const { return tokens_.data(); }
  /// Of the whole text for null.
  Run inside(Token group) const;
  std::string_view source(Token first, Token last) const {
    return text_.substr(first->offset, last->stop - first->offset);
  }
  std::string_view source(Token token) const { return source(token, token); }
  /// The tokens from one to the other as a name: without quotes, and without LaTeX's markup.
  std::string name(Token first, Token last) const;
  std::string name(Token token) const { return name(token, token); }
  /// What the dots stand for.
  const std::vector<std::string>& range(Token dots) const { return ranges_.at(dots->offset); }
  std::size_t line_of(Token token) const { return Scanner(text_).line_at(token->offset); }
  /// How many blanks stand before it.
  std::size_t indent_of(Token token) const {
    return token->offset - (text_.substr(0, token->offset).find_last_not_of(" \t") + 1);
  }

  [[noreturn]] void fail_at(std::size_t offset, const std::string& cause) const {
    Scanner(text_).fail_at(offset, cause);
  }
  std::string_view text() const { return text_; }

 private:
  void read_ranges(const Run& run);
  std::vector<std::string> range_at(const Run& run, std::size_t dots) const;

  std::string_view text_;
  std::vector<NotationToken> tokens_;
  /// By the offset of their dots.
  std::map<std::size_t, std::vector<std::string>> ranges_;
  std::size_t range_bytes_ = 0;
};

inline bool is_name(Notation::Token token) {
  return token->sign == Sign::word || token->sign == Sign::quoted;
}

inline bool is_group(Notation::Token token) { return token->sign == Sign::group; }
inline bool is_label_sign(Notation::Token token) {
  return token->sign == Sign::equals || token->sign == Sign::colon ||
         token->sign == Sign::before_head || token->sign == Sign::after_head;
}

/// The parts between the tokens with those signs. Empty ones are left out.
std::vector<Notation::Run> split_run(const Notation::Run& run, std::initializer_list<Sign> signs);

/// Takes a quoted name in which a quote is doubled, or else has a backslash before it.
std::string take_quoted_name(Scanner& in);

}  // namespace joinlab
