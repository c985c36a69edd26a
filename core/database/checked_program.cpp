#include "database/checked_program.hpp"

#include "database/loading.hpp"

namespace joinlab::database {
namespace {

/// Whether the program gives the query's rows, if that can be told.
std::optional<bool> gives_same_rows(const sql::Query& query, const std::string& program) {
  std::optional<LoadedDatabase> loaded;
  Rows expected;
  try {
    loaded.emplace(query, GivenRows(), Gaps::left_empty);
    if (loaded->target != sql::Target::any_database) return std::nullopt;
    expected = loaded->database.run(loaded->statement);
  } catch (const DatabaseError&) {
    return std::nullopt;
  }
  try {
    return are_same_rows(loaded->database.run(program), expected);
  } catch (const Runaway&) {
    return std::nullopt;
  } catch (const DatabaseError& error) {
    throw sql::Unsound("SQLite runs the query, and stops in the program: " +
                       std::string(error.what()));
  }
}

}  // namespace

CheckedProgram checked_program(const sql::Query& query, std::string text) {
  CheckedProgram program{std::move(text)};
  const sql::Script& script = *query.script;
  if (query.is_made_up || !script.has_rows || script.dialect.is_foreign ||
      gives_same_rows(query, program.text).value_or(true))
    return program;
  if (!query.words().has("limit over group_concat string_agg json_group_array json_group_object "
                         "random randomblob"))
    throw sql::Unsound(
        "on the rows of this script, SQLite gets other rows from the program than from the query");
  program.notices.emplace_back(
      "The query leaves it to the database which rows it picks, or in which order, and SQLite "
      "picks others in the program.");
  return program;
}

}  // namespace joinlab::database
