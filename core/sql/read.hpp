// Reads any format, SQL included. The plain library tells SQL, and leaves it to this.
#pragma once

#include "sql/query.hpp"

namespace joinlab::sql {

struct Request {
  /// To detect it, none.
  std::optional<Format> format;
  bool swapped = false;
  /// See `Interpretation`. Either of these two makes the text SQL.
  std::string query;
  std::string_view schema;
  /// What release 0.1 has stored opens also where the joins are unknown for lack of a schema.
  bool is_stored = false;
};

Request request_for(const std::optional<Interpretation>& as);
Request stored_request_for(const std::optional<Interpretation>& as);

/// A way to read the SQL: one of its blocks, or its schema.
struct Choice {
  /// For `Request::query`.
  std::string query;
  /// Such as "2. subquery, line 7: orders, items".
  std::string title;
};

struct Outcome {
  Reading reading;
  /// Null unless it was SQL.
  std::shared_ptr<const Query> query;
  std::vector<Choice> choices;
  std::size_t chosen = 0;
  /// How many of the choices are blocks. The readings of the schema follow them.
  std::size_t block_count = 0;
};

/// As `read_hypergraph`. Unless the request says otherwise, it takes the first query that joins
/// tables, or else the schema. SQL whose joins cannot be told without the schema is a ReadError.
/// Throws std::invalid_argument if there is no such query.
Outcome read(std::string_view bytes, const Request& request = {});

/// The query that the text stands for: its SQL, its rule, or the natural join of its hyperedges.
/// Throws as `rule_query` and `query_over` do.
Query query_in(const Outcome& outcome);

/// `head_of` for SQL, and for a rule the variables of its head. Any other text has none.
std::optional<std::vector<VertexId>> head_in(const Outcome& outcome);

}  // namespace joinlab::sql
