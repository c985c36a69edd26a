// The rows of a table, and CSV as the form in which they are dropped, edited and saved.
#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace joinlab::database {

struct Value {
  enum class Kind { null, number, text };

  Kind kind = Kind::null;
  std::string text;

  /// NULL or nothing is a null, and a plain number is a number.
  static Value typed(std::string_view text);
  std::string shown() const { return kind == Kind::null ? "NULL" : text; }
  std::string as_sql() const;
  bool operator==(const Value&) const = default;
  bool operator<(const Value& other) const {
    return kind != other.kind ? kind < other.kind : text < other.text;
  }
};

using Row = std::vector<Value>;

struct Rows {
  std::vector<std::string> columns;
  std::vector<Row> rows;

  /// Ignoring case. The number of columns if there is none.
  std::size_t column_named(std::string_view name) const;
};

/// Rows as CSV, by their table's name in lower case. They replace those of the INSERTs.
using GivenRows = std::map<std::string, std::string>;

inline constexpr std::size_t longest_csv = 4'000'000;

/// Of decoded text with a header, and commas, semicolons or tabs. A cell in quotes is text. Throws
/// ReadError.
Rows rows_from_csv(std::string_view text);
std::string csv_of(const Rows& rows);

}  // namespace joinlab::database
