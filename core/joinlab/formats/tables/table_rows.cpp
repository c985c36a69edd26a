#include "joinlab/formats/tables/table_rows.hpp"

#include <algorithm>

#include "joinlab/formats/typed/markup.hpp"

namespace joinlab {
namespace {

/// The line under the header of a table in Markdown, or of one that a database client prints.
bool is_rule_line(std::string_view line) {
  return line.find_first_not_of("|-:+ \t") == std::string_view::npos && contains_any(line, "|+") &&
         contains(line, "-");
}

/// As `(3 rows)` and `3 rows in set (0.01 sec)` under such a table.
bool is_row_count(std::string_view line) {
  Scanner in(line);
  in.accept('(');
  return !in.skip(decimal_digits).empty() && in.accept(" row") && !contains(line, "|");
}

/// Whether one of the lines that a title and a header may take is of that kind.
bool has_line_near_top(std::string_view text,
                       bool (*is_wanted)(std::string_view line, std::string_view above)) {
  Scanner in(text);
  for (int line = 0; line < 12 && !in.at_end(); ++line, in.accept('\n')) {
    const std::string_view above = in.since(0);
    if (is_wanted(in.take_line(), above)) return true;
  }
  return false;
}

bool has_rule(std::string_view text) {
  return has_line_near_top(text, [](std::string_view line, std::string_view above) {
    return is_rule_line(line) && !above.empty() && (contains(above, "|") || contains(line, "|"));
  });
}

bool is_tabular(std::string_view text) {
  return has_line_near_top(text, [](std::string_view line, std::string_view /*above*/) {
    return contains(line, "\\begin{tabular}");
  });
}

/// A cell such as "Price (EUR)" closes its bracket, and the first cell of `R(a, b)` does not.
bool starts_with_atom(const std::vector<Row>& rows) {
  const auto wide =
      std::find_if(rows.begin(), rows.end(), [](const Row& row) { return row.size() > 1; });
  if (wide == rows.end() || wide->front().is_quoted) return false;
  const std::string& cell = wide->front().text;
  return contains(cell, "(") && cell.front() != '(' && !contains(cell, ")");
}

}  // namespace

TableRows::TableRows(std::string_view text)
    : is_ruled_(has_rule(text)),
      delimiter_(is_ruled_          ? '|'
                 : is_tabular(text) ? '&'
                                    : delimiter_of(text)),
      rest_(text) {
  constexpr std::size_t most_rows = 200;
  try {
    for (Scanner in = rest_; first_.size() < most_rows; rest_ = in) {
      Row row = take_next(in);
      if (row.empty()) break;
      first_.push_back(std::move(row));
    }
  } catch (const ReadError&) {
    // `for_each` meets the fault again, and the other formats do not mind it.
    is_notation_ = false;
  }
  is_notation_ = starts_with_atom(first_) ||
                 (delimiter_ != '&' && contains_any(Scanner(trimmed(text)).take_line(), "{}"));
}

void TableRows::for_each(std::size_t skipped, const std::function<void(const Row&)>& visit) const {
  for (std::size_t at = skipped; at < first_.size(); ++at) visit(first_[at]);
  Scanner in = rest_;
  for (Row row = take_next(in); !row.empty(); row = take_next(in)) visit(row);
}

Row TableRows::take_next(Scanner& in) const {
  const bool has_markup = is_ruled_ || delimiter_ == '&';
  Row row;
  for (; row.empty() && !in.at_end(); in.accept('\n')) {
    const std::string_view line = Scanner(in).take_line();
    if (line.starts_with('#') || (is_ruled_ && (is_rule_line(line) || is_row_count(line))) ||
        (delimiter_ == '&' && !contains(line, "&"))) {
      in.take_line();
      continue;
    }
    if (is_ruled_ || (delimiter_ == '|' && line.starts_with('|') && line.ends_with('|'))) {
      in.skip(blanks);
      in.accept('|');
    }
    row = take_row(in, delimiter_, has_markup ? CellQuotes::none : CellQuotes::any);
    for (Cell& cell : row) {
      if (has_markup) cell.text = trimmed(plain_text(cell.text, true).text);
    }
    while (!row.empty() && row.back().text.empty()) row.pop_back();
  }
  return row;
}

}  // namespace joinlab
