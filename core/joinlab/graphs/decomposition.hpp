// Sets of vertices on a join forest: what cliques, atoms and bags all are.
#pragma once

#include "joinlab/alpha/join_forest.hpp"
#include "joinlab/graphs/adjacency.hpp"

namespace joinlab {

struct Decomposition {
  /// On the graph's vertices. Each vertex and each edge lies in a part, and no part in another.
  Hypergraph parts;
  /// The witness that they form a tree decomposition.
  JoinForest forest;

  /// The size of the largest part, less one. 0 without parts.
  std::size_t width() const;
};

/// An order in which the vertices go, each after its remaining neighbours were made a clique.
struct Elimination {
  std::vector<VertexId> order;
  /// List i has the neighbours that `order[i]` has at its turn.
  Lists<std::uint32_t, VertexId> neighbours;
};

/// The maximal ones among the sets of a vertex and those neighbours, numbered as they arise.
/// `part_of`, if not null, gets the part that holds each vertex's set. Linear.
Decomposition maximal_bags(const Elimination& elimination,
                           IdMap<VertexId, EdgeId>* part_of = nullptr);

}  // namespace joinlab
