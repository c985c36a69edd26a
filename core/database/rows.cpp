#include "database/rows.hpp"

#include <algorithm>

#include "joinlab/text/csv.hpp"
#include "sql/syntax/words.hpp"

namespace joinlab::database {
namespace {

/// Not such as 007 or 1e5, which may well be codes.
bool is_plain_number(std::string_view text) {
  if (text.starts_with('-')) text.remove_prefix(1);
  const std::size_t point = std::min(text.find('.'), text.size());
  return point > 0 && point <= 18 && point + 1 != text.size() && (text[0] != '0' || point == 1) &&
         text.find_first_not_of("0123456789.") == std::string_view::npos &&
         text.find('.', point + 1) == std::string_view::npos;
}

}  // namespace

Value Value::typed(std::string_view text) {
  if (text.empty() || text == "NULL" || text == "\\N") return {};
  return {is_plain_number(text) ? Kind::number : Kind::text, std::string(text)};
}

std::string Value::as_sql() const {
  return kind == Kind::text ? sql::quoted_string(text) : shown();
}

std::size_t Rows::column_named(std::string_view name) const {
  const std::string wanted = lower_case(name);
  const auto is_it = [&](const std::string& column) { return lower_case(column) == wanted; };
  return static_cast<std::size_t>(std::find_if(columns.begin(), columns.end(), is_it) -
                                  columns.begin());
}

Rows rows_from_csv(std::string_view text) {
  Scanner in(text);
  if (text.size() > longest_csv)
    in.fail_at(0, "the table is larger than 4 MB, which is the limit.");
  // The data may hold any sign, so only the header tells. One column has no delimiter.
  const char found = delimiter_of(Scanner(trimmed(text)).take_line());
  const char delimiter = found == ' ' ? ',' : found;
  Rows table;
  for (in.skip(Characters("\n")); !in.at_end(); in.skip(Characters("\n"))) {
    const std::size_t start = in.offset();
    Row row;
    for (Cell& cell : take_row(in, delimiter, CellQuotes::double_only))
      row.push_back(cell.is_quoted ? Value{Value::Kind::text, std::move(cell.text)}
                                   : Value::typed(cell.text));
    if (table.columns.empty()) {
      for (const Value& name : row) table.columns.push_back(name.text);
    } else if (row.size() == table.columns.size()) {
      table.rows.push_back(std::move(row));
    } else {
      in.fail_at(start, "this row has " + std::to_string(row.size()) +
                            " cells, and the header has " + std::to_string(table.columns.size()) +
                            ".");
    }
  }
  return table;
}

std::string csv_of(const Rows& rows) {
  std::string text;
  for (const std::string& column : rows.columns)
    text += (text.empty() ? "" : ",") + sql::quoted_name(column);
  for (const Row& row : rows.rows) {
    for (const Value& value : row) {
      const bool is_safe = Value::typed(value.text) == value && trimmed(value.text) == value.text &&
                           value.text.find_first_of(",\"\n") == std::string::npos;
      text += (&value == row.data() ? "\n" : ",") +
              (is_safe ? value.shown() : sql::quoted_name(value.text));
    }
  }
  return text + "\n";
}

}  // namespace joinlab::database
