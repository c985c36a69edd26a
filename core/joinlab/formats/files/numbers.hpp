// What the formats that number their vertices share: a header with counts, and lines of numbers.
#pragma once

#include <cstdint>

#include "joinlab/text/scanner.hpp"

namespace joinlab {

/// Its cursor always stands past any blanks. Each call may throw ReadError.
class NumberLines : public Scanner {
 public:
  /// Comments start with `c` or `#`, or else with %. It starts at the first other line, the header.
  explicit NumberLines(std::string_view text, bool has_percent_comments = false);

  /// Takes the next word if it is one of these. See `is_one_of`.
  bool accept_word(std::string_view words);
  /// Takes the first two words of a header such as `p tw 3 2`.
  bool accept_header(std::string_view first, std::string_view seconds);
  std::uint32_t take_number(std::string_view what);
  /// A number from 1 to the count that the header gives. `kind` is such as "vertex".
  std::uint32_t take_id(std::string_view kind, std::uint32_t count);

  /// Skips blank lines and comments. Returns whether anything is left.
  bool skip_to_content();
  /// The same, after the end of this line.
  bool next_line();
  /// Moves to line `done` + 1 of the `count` that the header announces.
  void next_of(std::uint64_t done, std::uint64_t count, const char* kind);
  void require_end();
  [[noreturn]] void fail_count(std::uint64_t found, std::uint64_t count, const char* kind) const;

 private:
  bool has_percent_comments_;
  std::size_t header_;
};

}  // namespace joinlab
