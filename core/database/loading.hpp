// The database as a query finds it: the script has run up to the query, and edited rows have taken
// the place of their tables' rows.
#pragma once

#include "database/script_runner.hpp"
#include "sql/plan.hpp"

namespace joinlab::database {

enum class Origin { inserted, given, made_up, computed };

/// Whether a table that gets no rows from anywhere is given a few, to have something to show.
enum class Gaps { made_up, left_empty };

class LoadedDatabase {
 public:
  /// The query must outlive it. Throws DatabaseError, or ReadError for the given rows.
  LoadedDatabase(const sql::Query& query, const GivenRows& given, Gaps gaps,
                 const Limits& limits = {});

  /// Whether all tables that these words of the statement read have rows that are not made up.
  bool has_rows_for(sql::Range words);
  /// The same for all words but the entries of the block's own FROM.
  bool has_rows_beside_block();
  /// Makes up the rows that the block's sources lack, and tells where each source's rows come from.
  /// A subquery or a view over tables with no rows gets a made-up table too, and the plan is
  /// changed to read that.
  std::vector<Origin> fill_gaps(sql::Plan& plan);
  /// Empty if there are none.
  std::string remark_on_made_up_rows() const;

  const sql::Query& query;
  Database database;
  /// It is `any_database` if SQLite runs the query as it is written.
  sql::Target target = sql::Target::sqlite;
  /// The whole query, with no other change than its dialect needs.
  std::string statement;
  /// Sentences on what was left out or means something else, to stand beside the answer.
  std::vector<std::string> remarks;

 private:
  std::size_t step_of_query();
  void take_given_rows(const GivenRows& given);
  void require_tables(const ScriptRun& run);
  bool has_rows(const std::string& table);
  void replace(const std::string& table, Rows rows, Origin origin);

  Gaps gaps_;
  /// Of the tables that have been replaced.
  std::map<std::string, Origin> origins_;
  std::map<std::string, bool> views_with_rows_;
};

/// The key of a source's rows in `GivenRows`.
std::string table_key(const sql::Source& source);
/// A column's name in the source's table, which `t AS alias(a, b)` hides.
const sql::Name& stored_name(const sql::Source& source, std::size_t column);

/// A column that the block names of that table, under any alias, and the rows lack. Else empty.
std::string lacking_column(const Rows& rows, const sql::Query& query, const std::string& key);

}  // namespace joinlab::database
