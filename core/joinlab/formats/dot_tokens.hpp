// The words and signs of the DOT language. The cursor always stands past any space and comments.
#pragma once

#include "joinlab/formats/scanner.hpp"

namespace joinlab {

/// Each call may throw ReadError.
class DotTokens {
 public:
  explicit DotTokens(std::string_view text) : in_(text) { skip_space(); }

  bool at_end() const { return in_.at_end(); }
  bool accept(std::string_view sign);
  /// In any case, and not in quotes.
  bool accept_keyword(std::string_view keyword);
  bool at_id() const;
  /// A word, a number, quoted strings joined by +, or HTML in angle brackets.
  std::string take_id();

  [[noreturn]] void expected(const std::string& what) const { in_.expected(what); }
  [[noreturn]] void fail(const std::string& cause) const { in_.fail_at(in_.offset(), cause); }

 private:
  void skip_space();
  std::string_view take_word();
  std::string take_string();
  std::string take_html();

  Scanner in_;
};

}  // namespace joinlab
