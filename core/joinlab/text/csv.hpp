// Splits decoded text into rows of cells, as spreadsheets and databases save them.
#pragma once

#include <vector>

#include "joinlab/text/scanner.hpp"

namespace joinlab {

struct Cell {
  std::string text;
  /// With its quotes, and without the spaces round it.
  TextSpan at;
  bool is_quoted = false;
};

using Row = std::vector<Cell>;

/// The one of tab, semicolon, comma and bar that parts the first two rows alike, or else the most
/// frequent in the first rows, or else the space.
char delimiter_of(std::string_view text);

/// In data, an apostrophe at the start of a cell is text. Markdown has no quotes at all.
enum class CellQuotes { double_only, any, none };

/// Takes all cells up to the end of the row. In double quotes, a cell may hold line breaks. Throws
/// ReadError for a quote that is not closed.
Row take_row(Scanner& in, char delimiter, CellQuotes quotes);

/// Puts ' before a text that a spreadsheet would take for a formula, and takes it off again.
std::string guarded_cell(std::string_view text);
std::string_view unguarded_cell(std::string_view cell);

}  // namespace joinlab
