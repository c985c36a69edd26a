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
  Range words;
  /// It has + or - on dates or on texts, which SQLite would take for numbers.
  bool has_foreign_sum = false;
};

/// A source. All names are quoted.
struct Relation {
  std::string alias;
  std::string reduced;
  /// The entry of FROM, with its alias.
  std::string from;
  /// The columns of its copy in parentheses, where CREATE TABLE AS would lose a collation or a key
  /// that matters. Else empty.
  std::string definition;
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
  /// The whole statement, on the reduced tables.
  std::string answer;
};

/// Only PostgreSQL needs a copy to have its table's key, and edited rows may break it.
enum class Keys { copied, dropped };

/// Requires a query that is `joined`. Throws Unsound. It does not ask for `comparison_doubt`.
Plan plan_of(const Query& query, Target target, Keys keys = Keys::copied);

/// The whole statement, on the user's tables.
std::string statement_of(const Query& query, Target target);

/// As for a filter, but anywhere in the statement.
bool has_foreign_sum(const Query& query);

}  // namespace joinlab::sql
