// Turns what SQLite, MySQL, SQL Server and Oracle write into words that PostgreSQL's parser takes.
#pragma once

#include <map>

#include "sql/syntax/column.hpp"

namespace joinlab::sql {

/// A word with no equal in both SQLite and PostgreSQL stays, and gets a stand-in for the parser.
/// Throws Fault for a syntax error that no dialect explains.
Words portable_query(const Words& words);

/// Oracle's `FROM a, b WHERE a.x = b.x(+)` as `FROM a LEFT JOIN b ON a.x = b.x`. Throws Fault where
/// the words do not tell which table a `(+)` is about.
Words with_left_joins(Words words);

/// What follows AS in CREATE VIEW or CREATE TABLE, without options such as WITH NO DATA. The name
/// of the view starts at the word `name`.
Words query_of_view(const Words& words, std::size_t name);

struct UniqueColumns {
  std::vector<Name> names;
};

struct PortableTable {
  /// A CREATE TABLE with columns and keys alone. For an alteration, with those that it adds.
  Words words;
  /// By the offsets of their names.
  std::map<std::uint32_t, Column> columns;
  std::vector<UniqueColumns> unique;
  /// The condition of each CHECK, in its parentheses.
  std::vector<Words> checks;
};

/// Of CREATE TABLE or ALTER TABLE. The table's name starts at the word `name`. Unless it
/// `takes_any_type`, as SQLite does, unknown words after a type are left for the parser to refuse.
PortableTable portable_table(const Words& words, std::size_t name, bool takes_any_type = false);

}  // namespace joinlab::sql
