// The tables and triggers of other dialects, as SQLite takes them.
#pragma once

#include "database/database.hpp"
#include "sql/script.hpp"

namespace joinlab::database {

/// What SQLite cannot have of a definition.
struct Omissions {
  /// Phrases such as "A CHECK". They matter only once the table gets rows.
  std::vector<std::string> rules;
  /// Computed columns that stay NULL, by their names in lower case, with SQLite's objection.
  std::map<std::string, std::string> columns;
};

/// Keeps types, collations, defaults, counters, computed columns, NOT NULL, keys and checks. It
/// leaves out foreign keys, as dumps fill their tables in any order. Throws DatabaseError.
Omissions create_table(Database& database, const sql::Words& words, const sql::Step& step,
                       const sql::Script& script);

/// Adds columns and keys, and passes over what has no bearing on rows. Throws DatabaseError.
Omissions alter_table(Database& database, const sql::Words& words, const sql::Step& step,
                      const sql::Script& script);

/// Returns whether SQLite can run the trigger. If not, it is left out.
bool create_trigger(Database& database, const sql::Step& step, const sql::Script& script);

}  // namespace joinlab::database
