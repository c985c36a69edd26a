// Runs a query's semijoin program in SQLite, and records what each statement does to the rows.
#pragma once

#include "database/answer.hpp"
#include "database/join_bound.hpp"
#include "database/join_sizes.hpp"
#include "sql/program.hpp"

namespace joinlab::database {

/// SQLite joins 64 at most, and more cannot be shown.
inline constexpr std::size_t most_tables = 40;

/// A source or the table of a bag, with all its rows.
struct Sheet {
  Rows table;
  Origin origin;
  /// For a bag: the most rows that it can have, by the AGM bound.
  double bound = 0;
};

struct Effect {
  sql::Command command;
  /// The rows of its source that go, ascending.
  std::vector<std::size_t> gone;
  /// For a copy: the first filter that each of those fails.
  std::vector<std::size_t> filters;
  /// For a semijoin: the rows of the other source that have a partner.
  std::vector<std::size_t> partners;
};

struct Evaluation {
  sql::Plan plan;
  /// The semijoins run along this tree. A cyclic query has none, unless it got bags.
  std::optional<sql::SourceTree> tree;
  std::vector<Sheet> sheets;
  /// With no tree, `up` stands for the semijoins of all pairs until none removes a row,
  /// and `leftover` for the rows that are then still in no answer.
  std::vector<Effect> effects;
  /// After the semijoins along the tree, and after the filters alone in the order of FROM.
  std::vector<JoinSize> along_tree;
  std::vector<JoinSize> as_written;
  /// The first rows of each join: along the tree, or with none in the written order.
  std::vector<Rows> samples;
  /// If the query got bags.
  std::optional<JoinBound> bound;
  /// None if the query itself cannot be run. The rows of its join then stand for it.
  std::optional<Answer> answer;
  /// The first rows of the one or the other, and how many there are.
  Rows answer_sample;
  std::optional<double> answer_size;
  /// Sentences to stand beside them. `sheets` tells which rows are made up.
  std::vector<std::string> remarks;
  /// Sentences on the conditions that were left out.
  std::vector<std::string> notes;
};

/// `tree` is null for a cyclic query. Throws sql::Unsound, DatabaseError or ReadError.
Evaluation evaluate(const sql::Query& query, const sql::SourceTree* tree, const GivenRows& given);

/// For a cyclic query: it computes a table for each bag, and runs the semijoins on a tree of those
/// and the sources. The root may be `none`. It also throws std::invalid_argument for more than
/// `most_tables` of them.
Evaluation evaluate_with_bags(const sql::Query& query, EdgeId root, const GivenRows& given);

/// On the rows that pass the filters. There is none if the rows of a table would be made up. Throws
/// as `evaluate` does.
std::optional<JoinBound> bound_on_rows(const sql::Query& query, const GivenRows& given);

}  // namespace joinlab::database
