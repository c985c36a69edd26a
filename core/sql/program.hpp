// Yannakakis' algorithm (Algorithms for acyclic database schemes, VLDB 1981) as plain SQL, for
// SQLite and PostgreSQL. It changes only its own temporary tables.
#pragma once

#include "joinlab/alpha/join_forest.hpp"
#include "sql/plan.hpp"

namespace joinlab::sql {

/// A join tree on the sources. Those that share nothing hang under the root, since one empty
/// component empties the whole join.
struct SourceTree {
  /// The root is its own.
  std::vector<std::size_t> parent;
  /// A pre-order.
  std::vector<std::size_t> order;
};

SourceTree source_tree(const Query& query, const JoinForest& forest);

struct Command {
  /// `copy` applies a table's filters, and `bag` fills that of a bag. `up` and `down` are
  /// semijoins, and `leftover` applies the conditions between tables that are no equalities. `join`
  /// adds a table to a join that projects early, and `answer` is the query.
  enum class Kind { copy, bag, up, down, leftover, join, answer };

  Kind kind;
  /// The source that loses rows, and for a semijoin the one that it is compared with.
  std::size_t source = 0;
  std::size_t other = 0;
  /// Without its last semicolon. A copy may be two statements.
  std::string sql;
};

/// After it, each reduced table has exactly the rows that take part in the join.
std::vector<Command> program_of(const Plan& plan, const SourceTree& tree);

/// Each statement ends with a semicolon and a line break. The first ones drop the temporary tables
/// of an earlier run. Throws Unsound.
std::string program_text(const Query& query, const JoinForest& forest);
/// The same for a cyclic query, by way of `add_bags`. The root may be `none`.
std::string decomposed_program_text(const Query& query, EdgeId root);

/// The source of the hyperedge, or else the number of sources.
std::size_t source_of(const Query& query, EdgeId edge);
/// With a line break before it, or nothing.
std::string where_clause(const std::vector<std::string>& conditions);

std::string copy_sql(const Plan& plan, std::size_t source);
/// Removes the rows of `source` that agree with no row of `other`.
std::string semijoin_sql(const Plan& plan, std::size_t source, std::size_t other);
/// The equalities that link each of these sources to those before it.
std::vector<std::string> join_conditions(const Plan& plan, const std::vector<std::size_t>& sources);
/// The condition that these columns agree with some row of the partner.
std::string agreement(const std::map<VertexId, std::string>& columns, const Relation& partner);
/// FROM and WHERE of the join of these reduced tables. FROM leaves `outer` to a query round it.
std::string join_sql(const Plan& plan, const std::vector<std::size_t>& sources,
                     std::size_t outer = SIZE_MAX);
/// Removes the rows of `source` that are in no row of the join of all `sources`.
std::string leftover_sql(const Plan& plan, const std::vector<std::size_t>& sources,
                         std::size_t source);

}  // namespace joinlab::sql
