#include "database/answer.hpp"

#include <algorithm>

#include "joinlab/alpha/join_tree.hpp"
#include "joinlab/text/csv.hpp"
#include "joinlab/text/utf8.hpp"
#include "sql/program.hpp"
#include "sql/soundness.hpp"
#include "sql/translation.hpp"

namespace joinlab::database {
namespace {

std::string remark_on_difference(const sql::Query& query) {
  const std::string doubt = sql::comparison_doubt(query);
  return "The semijoins lead to other rows, so these are SQLite’s for the query as it is "
         "written. " +
         (doubt.empty() ? "LIMIT, DISTINCT and GROUP BY may pick other rows from another order."
                        : "The likely cause is that " + doubt + ".");
}

/// Returns the query on the reduced tables, or nothing if it is cyclic or SQLite fails at them.
std::optional<std::string> reduce_tables(LoadedDatabase& loaded, const sql::Plan& plan) {
  const std::optional<JoinForest> forest = join_tree(loaded.query.named.graph);
  if (!forest) return std::nullopt;
  try {
    for (const sql::Command& command :
         sql::program_of(plan, sql::source_tree(loaded.query, *forest))) {
      // The query applies the conditions between tables again.
      if (command.kind < sql::Command::Kind::leftover) loaded.database.run(command.sql);
    }
  } catch (const DatabaseError&) {
    return std::nullopt;
  }
  return plan.answer;
}

Answer answer_in(LoadedDatabase& loaded) {
  const sql::Query& query = loaded.query;
  if (loaded.target == sql::Target::sqlite && sql::has_foreign_sum(query))
    throw NoAnswer("in + and −, it would take dates or texts for numbers");
  std::optional<sql::Plan> plan;
  try {
    plan = sql::plan_of(query, loaded.target, sql::Keys::dropped);
  } catch (const sql::Unsound& error) {
    loaded.remarks.push_back(error.what() + std::string(" This is SQLite’s answer without them."));
  }
  if (!(plan ? loaded.has_rows_beside_block() : loaded.has_rows_for({0, query.words().size()})))
    throw NoAnswer("some of its tables have no rows. Give them INSERTs, facts or CSV files");
  if (!plan) return compared_answer(loaded, std::nullopt);
  loaded.fill_gaps(*plan);
  return compared_answer(loaded, reduce_tables(loaded, *plan));
}

}  // namespace

Answer compared_answer(LoadedDatabase& loaded,
                       const std::optional<std::string>& on_reduced_tables) {
  const auto tried = [&](const std::string& statement) -> std::optional<Rows> {
    try {
      return loaded.database.run(statement);
    } catch (const DatabaseError&) {
      return std::nullopt;
    }
  };
  std::optional<Rows> ours = on_reduced_tables ? tried(*on_reduced_tables) : std::nullopt;
  Answer answer{{}, Answer::Check::sqlite_alone, loaded.remarks};
  if (const std::string remark = loaded.remark_on_made_up_rows(); !remark.empty())
    answer.remarks.push_back(remark);
  try {
    answer.rows = loaded.database.run(loaded.statement);
  } catch (const Runaway&) {
    if (!ours) throw;
    answer.rows = std::move(*ours);
    answer.check = Answer::Check::unchecked;
    answer.remarks.insert(
        answer.remarks.begin(),
        "Without the semijoins, SQLite takes too long, so its answer could not be compared.");
    return answer;
  }
  // SQLite heads a column with the text of its expression.
  for (std::string& name : answer.rows.columns) {
    const std::size_t at =
        loaded.target == sql::Target::sqlite ? name.find(sql::exact_division) : std::string::npos;
    if (at != std::string::npos) name.replace(at, sql::exact_division.size(), "/");
  }
  if (!ours) return answer;
  answer.check = are_same_rows(*ours, answer.rows) ? Answer::Check::same : Answer::Check::different;
  if (answer.check == Answer::Check::different)
    answer.remarks.insert(answer.remarks.begin(), remark_on_difference(loaded.query));
  return answer;
}

Answer answer_to(const sql::Query& query, const GivenRows& given, Gaps gaps, const Limits& limits) {
  try {
    LoadedDatabase loaded(query, given, gaps, limits);
    if (gaps == Gaps::left_empty && !query.script->has_rows && given.empty())
      loaded.remarks.emplace_back("The SQL inserts no rows.");
    return answer_in(loaded);
  } catch (const DatabaseError& error) {
    const std::string cause = error.what();
    throw NoAnswer(cause + (cause.starts_with("no such table")
                                ? ". Put its CREATE TABLE and its rows first"
                                : ""));
  }
}

std::optional<std::string> formula_warning(const Rows& rows) {
  for (const Row& row : rows.rows) {
    for (const Value& value : row) {
      if (value.kind == Value::Kind::text && guarded_cell(value.text) != value.text)
        return "A spreadsheet would take a cell such as " + in_quotes(value.text) +
               " for a formula, so import the columns as text.";
    }
  }
  return std::nullopt;
}

}  // namespace joinlab::database
