// A block of SQL together with its hypergraph.
#pragma once

#include <memory>

#include "sql/block.hpp"

namespace joinlab::sql {

/// Where the text speaks of a hyperedge, or of a vertex in it.
struct Mention {
  Place place;
  EdgeId edge;
  VertexId vertex = none<VertexId>;
};

struct Query {
  std::shared_ptr<const Script> script;
  Block block;
  NamedHypergraph named;
  /// By source.
  std::vector<EdgeId> edges;
  /// The columns that the block names, but for those of a rule's constants.
  std::map<Slot, VertexId> vertices;
  std::vector<Mention> mentions;
  /// The part of the script's text that is worth showing.
  Place place;
  /// Nobody typed the block: it joins the tables of a schema, or the hyperedges of a drawing,
  /// or it is a rule.
  bool is_made_up = false;
  bool is_rule = false;
  bool is_schema = false;

  const Words& words() const { return script->selects[block.select].words; }
};

/// Reads a script that we have written, for a query that has its hypergraph, `edges` and `vertices`
/// already. Its first block must have those sources. Throws ReadError.
void take_written_query(Query& query, std::string_view schema, std::string_view text);

/// A hyperedge for each source, and a vertex for each class of equal columns.
Query query_of(std::shared_ptr<const Script> script, Block block);

/// The natural join of a table for each non-empty hyperedge, with a column for each vertex. Names
/// that differ only in case get a number. Throws std::invalid_argument beyond the limits of a
/// query.
Query query_over(const NamedHypergraph& named);

/// A hyperedge for each table, joined by foreign keys or by equal names. Its block has the tables
/// as sources, and nothing else. It adds a notice on the keys that it cannot follow.
Query schema_query(std::shared_ptr<const Script> schema, bool by_keys,
                   std::vector<std::string>& notices);

/// For a `schema_query`, the join of all its tables. Any other query stays as it is.
Query joined(Query query);

/// The vertices that the head or the select list names, with those of GROUP BY. They ascend. There
/// is no result if some cannot be placed without the schema, or if nobody has written a query.
std::optional<std::vector<VertexId>> head_of(const Query& query);

/// Whether the source has columns that are no vertices, or may have for all that the schema tells.
bool has_unnamed_columns(const Query& query, std::size_t source);

/// The sources of which a star selects columns that are no vertices, or may do so for all that the
/// schema tells. In the answer's own hypergraph, each of them would have a vertex to itself.
std::set<std::size_t> sources_with_unnamed_columns(const Query& query);

}  // namespace joinlab::sql
