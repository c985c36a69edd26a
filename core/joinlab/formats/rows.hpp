// Splits decoded text into rows of cells, as spreadsheets save them.
#pragma once

#include <vector>

#include "joinlab/formats/scanner.hpp"

namespace joinlab {

struct Cell {
  std::string text;
  std::size_t offset;
};

using Row = std::vector<Cell>;

/// The delimiter is the bar in a Markdown table, and & in LaTeX's. Else it is the only one of
/// comma, semicolon and tab in the first row, or the most frequent near the start, or else the
/// space. Empty rows, empty cells at the end of a row, and lines that start with # are left out.
class RowReader {
 public:
  explicit RowReader(std::string_view text);

  /// False at the end. Throws ReadError for a quote that is not closed.
  bool next(Row& row);
  char delimiter() const { return delimiter_; }
  const Scanner& scanner() const { return in_; }

 private:
  Cell take_cell();

  Scanner in_;
  char delimiter_ = ' ';
};

/// For telling formats apart: it stops at an error, and never throws.
std::vector<Row> first_rows(std::string_view text, std::size_t most);

/// The names in a cell such as `a, b`, `{a, b}` or `['a', 'b']`. With `by_spaces`, spaces part them
/// too.
std::vector<std::string> names_in_cell(std::string_view cell, bool by_spaces);

bool is_number(std::string_view text);

/// Puts ' before a name that a spreadsheet would take for a formula, and takes it off again.
std::string guarded_cell(std::string_view name);
std::string_view unguarded_cell(std::string_view cell);

/// ASCII letters only.
std::string lower_case(std::string_view text);

}  // namespace joinlab
