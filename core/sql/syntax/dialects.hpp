// Turns what SQLite, MySQL and SQL Server write into words that PostgreSQL's parser takes.
#pragma once

#include <map>

#include "sql/syntax/statements.hpp"

namespace joinlab::sql {

/// A word with no equal in both SQLite and PostgreSQL stays, and gets a stand-in for the parser.
/// Throws Fault for a syntax error that no dialect explains.
Words portable_query(const Words& words);

/// `INSERT INTO name [(columns)] …`, with no clause on conflicts or on what to return.
Words portable_insertion(const Words& words);

/// What a column's definition says beyond its name and its keys.
struct ColumnTraits {
  /// Its words without their arguments, or empty.
  std::string type;
  /// Empty unless it is a literal.
  std::string default_value;
  /// The database numbers the rows that leave it out.
  bool is_counted = false;
  /// From this number on, if it is given.
  std::string first_count;
  /// For a column that is computed from the others, in SQLite's words.
  std::string formula;
  /// Its collation takes different strings for equal.
  bool is_loosely_compared = false;
};

struct PortableTable {
  /// A CREATE TABLE with columns and keys alone. For an alteration, with those that it adds.
  Words words;
  /// By the offset of the column's name.
  std::map<std::uint32_t, ColumnTraits> traits;
};

PortableTable portable_table(const Statement& statement);

}  // namespace joinlab::sql
