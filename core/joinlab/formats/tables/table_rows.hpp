// The rows of a table: in CSV, in Markdown, in LaTeX's tabular, or as a database client prints it.
#pragma once

#include <functional>

#include "joinlab/text/csv.hpp"

namespace joinlab {

/// Empty rows, empty cells at the end of a row, rules, and lines that start with # are left out. A
/// quoted cell may hold line breaks, which a name must not.
class TableRows {
 public:
  explicit TableRows(std::string_view text);

  /// The first rows, up to any fault, for telling the kinds of table apart. There are none if the
  /// text starts with a set in braces or an atom, whose commas part no cells.
  const std::vector<Row>& first() const { return is_notation_ ? no_rows_ : first_; }
  /// Visits all rows but the first `skipped`. Throws ReadError for a quote that is not closed.
  void for_each(std::size_t skipped, const std::function<void(const Row&)>& visit) const;

  bool is_delimited() const { return delimiter_ != ' '; }
  /// Whether a line of dashes stands under its header, as in Markdown.
  bool is_ruled() const { return is_ruled_; }
  /// Whether bars part its cells without such a line, as sqlite3 prints them.
  bool has_bars() const { return delimiter_ == '|' && !is_ruled_; }

  [[noreturn]] void fail_at(const Cell& cell, const std::string& cause) const {
    rest_.fail_at(cell.at.start, cause);
  }

 private:
  /// It is empty at the end.
  Row take_next(Scanner& in) const;

  bool is_ruled_;
  char delimiter_;
  std::vector<Row> first_;
  /// After `first_`.
  Scanner rest_;
  bool is_notation_ = false;
  std::vector<Row> no_rows_;
};

}  // namespace joinlab
