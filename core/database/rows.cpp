#include "database/rows.hpp"

#include <algorithm>

#include "joinlab/formats/rows.hpp"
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

/// Unlike a name, it may span lines.
std::string take_quoted_cell(Scanner& in) {
  const std::size_t start = in.offset();
  std::string text;
  for (in.advance();; text += '"') {
    text += in.take_until(Characters("\""));
    if (!in.accept("\"")) in.fail_at(start, "this quote is not closed.");
    if (!in.accept("\"")) return text;
  }
}

Value take_value(Scanner& in, const Characters& ends) {
  in.skip(Characters(" "));
  if (in.peek() != '"') return Value::typed(trimmed(in.take_until(ends)));
  Value value{Value::Kind::text, take_quoted_cell(in)};
  in.skip(Characters(" "));
  if (!in.at_end() && !ends.has(in.peek())) in.expected("the end of the cell");
  return value;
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
  const std::string_view header = text.substr(0, text.find('\n'));
  std::string delimiter = ",";
  for (const char* other : {";", "\t"}) {
    if (header.find(',') == std::string_view::npos &&
        header.find(other) != std::string_view::npos && !header.starts_with("\""))
      delimiter = other;
    if (header.find("\"" + (other + std::string("\""))) != std::string_view::npos &&
        header.find("\",\"") == std::string_view::npos)
      delimiter = other;
  }
  const Characters ends(delimiter + "\n");
  Rows table;
  for (in.skip(Characters("\n")); !in.at_end(); in.skip(Characters("\n"))) {
    const std::size_t start = in.offset();
    Row row{take_value(in, ends)};
    while (in.accept(delimiter)) row.push_back(take_value(in, ends));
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
