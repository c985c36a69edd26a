#include "database/answer.hpp"

#include <algorithm>

#include "joinlab/alpha/join_tree.hpp"
#include "joinlab/text/ascii.hpp"
#include "joinlab/text/csv.hpp"
#include "joinlab/text/utf8.hpp"
#include "sql/own_tables.hpp"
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

/// A cyclic query goes by way of bags.
std::vector<sql::Command> program_for(const sql::Query& query, sql::Plan plan) {
  const std::optional<JoinForest> forest = join_tree(query.named.graph);
  const sql::SourceTree tree = forest ? sql::source_tree(query, *forest) : sql::add_bags(plan);
  std::vector<sql::Command> program = sql::program_of(plan, tree);
  // The query applies the conditions between tables again.
  std::erase_if(program, [](const sql::Command& command) {
    return command.kind == sql::Command::Kind::leftover;
  });
  return program;
}

Answer answer_in(LoadedDatabase& loaded) {
  const sql::Query& query = loaded.query;
  if (loaded.target == sql::Target::sqlite && sql::has_foreign_sum(query))
    throw NoAnswer("in + and −, it would take dates or texts for numbers");
  std::optional<sql::Plan> plan;
  try {
    plan = sql::plan_of(query, loaded.target, sql::Purpose::run_here);
  } catch (const sql::Unsound& error) {
    loaded.remarks.push_back(error.what() + std::string(" This is SQLite’s answer without them."));
  }
  if (!(plan ? loaded.has_rows_beside_block() : loaded.has_rows_for({0, query.words().size()})))
    throw NoAnswer("some of its tables have no rows. Give them INSERTs, facts or CSV files");
  if (!plan) return compared_answer(loaded, {});
  loaded.fill_gaps(*plan);
  return compared_answer(loaded, [&](double share) {
    return rows_of_program(loaded.database, program_for(query, *plan), share);
  });
}

}  // namespace

std::optional<Rows> rows_of_program(Database& database, const std::vector<sql::Command>& program,
                                    double share) {
  try {
    Rows rows;
    for (const sql::Command& command : program) rows = database.run(command.sql, share);
    return rows;
  } catch (const DatabaseError&) {
    return std::nullopt;
  }
}

Answer compared_answer(LoadedDatabase& loaded, const OwnAnswer& own) {
  Answer answer{{}, Answer::Check::sqlite_alone, loaded.remarks};
  if (const std::string remark = loaded.remark_on_made_up_rows(); !remark.empty())
    answer.remarks.push_back(remark);
  try {
    answer.rows = loaded.database.run(loaded.statement);
  } catch (const DatabaseError& error) {
    const bool has_too_many_tables = contains(error.what(), "tables in a join");
    if (dynamic_cast<const Runaway*>(&error) == nullptr && !has_too_many_tables) throw;
    loaded.database.restart_clock();
    std::optional<Rows> ours = own ? own(1) : std::nullopt;
    if (!ours) throw;
    answer.rows = std::move(*ours);
    answer.check = Answer::Check::unchecked;
    answer.remarks.insert(
        answer.remarks.begin(),
        std::string("Without the semijoins, SQLite ") +
            (has_too_many_tables ? "cannot join so many tables" : "takes too long") +
            ", so its answer could not be compared.");
    return answer;
  }
  // SQLite heads a column with the text of its expression.
  for (std::string& name : answer.rows.columns) {
    const std::size_t at =
        loaded.target == sql::Target::sqlite ? name.find(sql::exact_division) : std::string::npos;
    if (at != std::string::npos) name.replace(at, sql::exact_division.size(), "/");
  }
  // The table of a bag can be far larger than the answer, and here it would serve only as a check.
  const bool is_cyclic = !is_alpha_acyclic(loaded.query.named.graph);
  const std::optional<Rows> ours = own ? own(is_cyclic ? 0.25 : 1) : std::nullopt;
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
