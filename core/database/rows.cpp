#include "database/rows.hpp"

#include <algorithm>
#include <cstdio>
#include <cstdlib>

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

bool is_blob_literal(std::string_view text) {
  return text.size() % 2 == 1 && text.starts_with("X'") && text.ends_with('\'') &&
         text.find_first_not_of("0123456789ABCDEF", 2) == text.size() - 1;
}

std::vector<std::string> sorted_keys(const Rows& rows) {
  std::vector<std::string> keys;
  keys.reserve(rows.rows.size());
  for (const Row& row : rows.rows) {
    std::string& key = keys.emplace_back();
    for (const Value& value : row) {
      std::array<char, 32> rounded{};
      const bool is_fraction = value.kind == Value::Kind::number && contains(value.text, ".");
      if (is_fraction)
        std::snprintf(rounded.data(), rounded.size(), "%#.11g",
                      std::strtod(value.text.c_str(), nullptr));
      key += static_cast<char>(value.kind);
      key += is_fraction ? rounded.data() : value.text;
    }
  }
  std::sort(keys.begin(), keys.end());
  return keys;
}

}  // namespace

Value Value::typed(std::string_view text) {
  if (text.empty() || text == "NULL" || text == "\\N") return {};
  if (is_blob_literal(text)) return {Kind::blob, std::string(text)};
  return {is_plain_number(text) ? Kind::number : Kind::text, std::string(text)};
}

std::size_t Rows::column_named(std::string_view name) const {
  const std::string wanted = lower_case(name);
  const auto is_it = [&](const std::string& column) { return lower_case(column) == wanted; };
  return static_cast<std::size_t>(std::find_if(columns.begin(), columns.end(), is_it) -
                                  columns.begin());
}

void Rows::erase_column(std::size_t column) {
  const auto at = static_cast<std::ptrdiff_t>(column);
  columns.erase(columns.begin() + at);
  for (Row& row : rows) row.erase(row.begin() + at);
}

Rows rows_from_csv(std::string_view text) {
  Scanner in(text);
  if (text.size() > longest_csv)
    in.fail_at(0, "the table is larger than 32 MB, which is the limit.");
  // The data may hold any sign, so only the header tells. One column has no delimiter.
  const char found = delimiter_of(Scanner(trimmed(text)).take_line());
  const char delimiter = found == ' ' ? ',' : found;
  Rows table;
  for (in.skip(Characters("\n")); !in.at_end(); in.skip(Characters("\n"))) {
    const std::size_t start = in.offset();
    Row row;
    joinlab::Row cells = take_row(in, delimiter, CellQuotes::double_only);
    // A spreadsheet saves an empty row as delimiters alone.
    if (std::all_of(cells.begin(), cells.end(),
                    [](const Cell& cell) { return cell.text.empty() && !cell.is_quoted; }))
      continue;
    for (Cell& cell : cells)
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

std::string plain_csv_of(const Rows& rows) {
  const auto cell = [](const std::string& text) {
    const bool is_safe = !text.empty() && trimmed(text) == text && !contains_any(text, ",\"\r\n");
    return is_safe ? text : sql::quoted_name(text);
  };
  std::string text;
  for (const std::string& column : rows.columns) text += (text.empty() ? "" : ",") + cell(column);
  for (const Row& row : rows.rows) {
    for (const Value& value : row) {
      text += &value == row.data() ? '\n' : ',';
      if (value.kind != Value::Kind::null) text += cell(value.text);
    }
  }
  return text + "\n";
}

bool are_same_rows(const Rows& first, const Rows& second) {
  return first.rows.size() == second.rows.size() && sorted_keys(first) == sorted_keys(second);
}

}  // namespace joinlab::database
