// A query taken apart into the pieces of SQL that a semijoin program is made of.
#pragma once

#include "sql/query.hpp"
#include "sql/syntax/writing.hpp"

namespace joinlab::sql {

/// No program is sure to give the query's own answer. The message says why.
class Unsound : public std::runtime_error {
 public:
  explicit Unsound(const std::string& cause)
      : std::runtime_error("Semijoins cannot answer this query: " + cause + ".") {}
};

struct Filter {
  std::string sql;
  Place place;
  /// Those that it needs.
  std::set<std::size_t> sources;
  bool has_subquery = false;
  /// It has + or - on dates or on texts, which SQLite would take for numbers.
  bool has_foreign_sum = false;
};

/// A source. All names are quoted.
struct Relation {
  std::string alias;
  std::string reduced;
  /// The entry of FROM, with its alias.
  std::string from;
  /// The conditions on it alone.
  std::vector<Filter> filters;
  /// A column for each vertex that it shares, as `alias.column`.
  std::map<VertexId, std::string> keys;

  std::string reduced_as_alias() const { return reduced + " AS " + alias; }
};

struct Plan {
  std::vector<Relation> relations;
  /// The conditions between tables that are no equalities.
  std::vector<Filter> leftovers;
  /// The WITH clause and a line break, or nothing.
  std::string with;
  /// The whole statement, on the user's tables and on the reduced ones.
  std::string original;
  std::string answer;
  /// The statement has more than this block.
  bool has_subquery = false;
  /// As for a filter, but anywhere in the statement.
  bool has_foreign_sum = false;
};

/// Requires a query that is `joined`. Throws Unsound.
Plan plan_of(const Query& query, Target target);

}  // namespace joinlab::sql
