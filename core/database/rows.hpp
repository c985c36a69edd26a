// The rows of a table, and CSV as the form in which they are dropped, edited and saved.
#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace joinlab::database {

struct Value {
  /// The text of a blob is its literal, such as X'00FF'.
  enum class Kind { null, number, text, blob };

  Kind kind = Kind::null;
  std::string text;

  /// NULL or nothing is a null, and a plain number is a number.
  static Value typed(std::string_view text);
  std::string shown() const { return kind == Kind::null ? "NULL" : text; }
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
  void erase_column(std::size_t column);
};

/// Rows as CSV, by their table's name in lower case. They replace those that the script leaves
/// there.
using GivenRows = std::map<std::string, std::string>;

inline constexpr std::size_t longest_csv = 32'000'000;

/// Of decoded text with a header, and commas, semicolons or tabs. A cell in quotes is text. Throws
/// ReadError.
Rows rows_from_csv(std::string_view text);
/// `rows_from_csv` gives the same values back.
std::string csv_of(const Rows& rows);
/// As the shell of SQLite writes it for other programs: NULL is an empty cell, and an empty text is
/// in quotes.
std::string plain_csv_of(const Rows& rows);

/// Whether they have the same rows equally often, in any order. Fractions may differ in their last
/// digits, as a sum depends on its order.
bool are_same_rows(const Rows& first, const Rows& second);

}  // namespace joinlab::database
