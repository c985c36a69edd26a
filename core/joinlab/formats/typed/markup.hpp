// Takes comments, LaTeX and Markdown off a typed text, and gives each sign one spelling, so that
// the lexer sees a formula as it is printed.
#pragma once

#include <vector>

#include "joinlab/text/scanner.hpp"

namespace joinlab {

struct PlainText {
  /// From here on, both texts run side by side again. After a gap, nothing stands for the markup.
  struct Shift {
    std::size_t plain;
    std::size_t source;
    bool follows_gap;
  };

  std::string text;
  std::vector<Shift> shifts;
  bool has_wide_signs = false;

  /// Where a part of the text stands in its source, without the markup round it.
  TextSpan source_of(TextSpan plain) const;
};

/// Text in quotes stays as it is. The cell of a table has no comments, and keeps its punctuation.
PlainText plain_text(std::string_view source, bool is_cell = false);

/// Within the quotes, a quote is doubled or has a backslash before it. Throws ReadError.
std::string take_quoted_name(Scanner& in);

}  // namespace joinlab
