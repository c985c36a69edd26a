// Lets SQLite run a user's script: each statement in its turn, as written if SQLite takes it, and
// else translated.
#pragma once

#include "database/database.hpp"
#include "sql/script.hpp"

namespace joinlab::database {

struct ScriptRun {
  /// Sentences on what was left out and may bear on rows.
  std::vector<std::string> remarks;
  /// Why SQLite lacks a table or a view that the script defines, by its name in lower case.
  std::map<std::string, std::string> missing_tables;
  /// The same for computed columns, by table and column.
  std::map<std::pair<std::string, std::string>, std::string> missing_columns;
  /// They are plain views here.
  std::set<std::string> materialized_views;
};

/// Runs the steps before `end`, but for queries. As in the shell of SQLite, a statement that fails
/// changes nothing, and the next one runs. Throws Runaway.
ScriptRun run_script(Database& database, const sql::Script& script, std::size_t end);

}  // namespace joinlab::database
