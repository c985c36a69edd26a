// A column, and what its definition says about its values.
#pragma once

#include <memory>

#include "sql/syntax/words.hpp"

namespace joinlab::sql {

/// How SQLite converts a value before it compares or stores it.
enum class Affinity {
  /// The column has no definition here.
  unknown,
  numeric,
  text,
  /// A table's column with no type.
  blob,
  /// An expression that may give numbers. Beside a column of text, they become text.
  none,
  /// The sides of a UNION differ.
  mixed
};

struct ColumnTraits {
  /// Its words without their arguments, in lower case, or empty.
  std::string type;
  /// The same with its arguments, as SQL.
  std::string declared_type;
  Affinity affinity = Affinity::unknown;
  /// As SQL, if it is one that SQLite or PostgreSQL may have.
  std::string collation;
  /// As SQL. It is empty unless it is a literal or the current time.
  std::string default_value;
  /// It is NOT NULL, and has no default beyond those.
  bool is_required = false;
  /// The database numbers the rows that leave it out.
  bool is_counted = false;
  /// From this number on, if it is given, and by more than 1.
  std::string first_count;
  bool skips_counts = false;
  /// TRUNCATE starts the count anew, as it does everywhere but in PostgreSQL.
  bool restarts_count = false;
  /// It is the result of an expression on decimals.
  bool has_fraction = false;
  /// For a column that is computed from the others.
  std::shared_ptr<const Words> formula;

  bool type_has(std::initializer_list<std::string_view> parts) const;
  bool is_decimal() const {
    return has_fraction || (type_has({"dec", "num", "money"}) && !type_has({"enum"}));
  }
  bool is_boolean() const { return type.starts_with("bool"); }
  bool is_date() const { return type == "date"; }
  bool is_timestamp() const { return type_has({"timestamp", "datetime"}); }
  bool is_date_or_time() const { return type_has({"date", "time"}); }
  bool is_string() const { return type_has({"char", "text"}); }
  /// Other databases pad it with spaces, and ignore those.
  bool is_padded() const;
  /// SQLite has none of these three types, and keeps a text for one as it is.
  bool is_kept_as_text() const { return is_boolean() || is_date() || is_timestamp(); }
  /// Whether its collation takes different strings for equal in SQLite.
  bool is_loosely_compared() const;
  /// A type of SQLite that keeps the values of the declared one.
  std::string sqlite_type() const;
};

struct Column {
  Name name;
  Place place;
  ColumnTraits traits;
};

/// By SQLite's rule for the name of a type, in lower case.
Affinity affinity_of(std::string_view type);

}  // namespace joinlab::sql
