// A query is free-connex if it is α-acyclic, and stays so with its head as one more hyperedge
// (Bagan, Durand and Grandjean, CSL 2007). Its distinct answers then take time linear in input and
// output. The test is O(N); an obstruction takes as long as `alpha_obstruction`.
#pragma once

#include "joinlab/alpha/join_forest.hpp"
#include "joinlab/alpha/obstruction.hpp"

namespace joinlab {

/// The head is its last hyperedge.
Hypergraph with_head(const Hypergraph& graph, std::span<const VertexId> head);

struct FreeConnex {
  /// A join forest of the hypergraph, and one of `with_head`, as far as they exist.
  std::optional<JoinForest> body_forest;
  std::optional<JoinForest> head_forest;
  /// It lies in the first of those two hypergraphs that has no forest.
  std::optional<AlphaObstruction> obstruction;

  bool holds() const { return !obstruction; }
};

FreeConnex free_connex(const Hypergraph& graph, std::span<const VertexId> head);

/// The head, and the other vertices that still link its parts once GYO has taken off all else. For
/// a free-connex query it is the head alone. After a full reduction by semijoins, the tables may be
/// cut down to these vertices before they are joined. The result ascends.
std::vector<VertexId> vertices_to_join(const Hypergraph& graph, std::span<const VertexId> head);

}  // namespace joinlab
