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

/// A source, or the table of a bag. All names are quoted.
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
  /// The same for the columns that `Projection::answer` reads. Those of a star that the query does
  /// not name have ids beyond its vertices.
  std::map<VertexId, std::string> outputs;
  /// For a bag: the sources and earlier bags that are joined to fill it, in that order.
  std::vector<std::size_t> cover;

  bool is_bag() const { return !cover.empty(); }
  std::string reduced_as_alias() const { return reduced + " AS " + alias; }
};

/// How a query that ignores duplicates is answered from a join that has only the columns it needs.
struct Projection {
  /// The table that holds the join of the first i + 1 relations has this name and then i + 1.
  std::string stem;
  std::string alias;
  /// The whole statement is these two, with the name of the last such table between them.
  std::pair<std::string, std::string> answer;

  std::string table(std::size_t count) const { return quoted_name(stem + std::to_string(count)); }
};

struct Plan {
  /// Those of the bags follow the sources.
  std::vector<Relation> relations;
  /// The conditions between tables that are no equalities.
  std::vector<Filter> leftovers;
  /// The WITH clause and a line break, or nothing.
  std::string with;
  /// The whole statement, on the reduced tables.
  std::string answer;
  /// Its parts before FROM and after WHERE, if the joins between them may be written anew.
  std::optional<std::pair<std::string, std::string>> around_joins;
  std::optional<Projection> projection;
  /// The name of each vertex as a column of a table of ours.
  std::map<VertexId, std::string> column_names;
  /// " COLLATE …" for the vertices whose collation such a table would lose.
  std::map<VertexId, std::string> collations;
  /// A name that starts with this and a number is none of the user's.
  std::string bag_stem;
};

/// An exported program must also run in PostgreSQL, where a copy may need its table's key, and must
/// give the query's own headers. One that runs here meets edited rows, which may break a key.
enum class Purpose { exported, run_here };

/// Requires a query that is `joined`. Throws Unsound. It does not ask for `comparison_doubt`.
Plan plan_of(const Query& query, Target target, Purpose purpose = Purpose::exported);

/// The whole statement, on the user's tables.
std::string statement_of(const Query& query, Target target);

/// As for a filter, but anywhere in the statement.
bool has_foreign_sum(const Query& query);

}  // namespace joinlab::sql
