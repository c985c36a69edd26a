// The Bachman diagram of any hypergraph, from its definition (Section 5.2). It is a forest exactly
// if the hypergraph is γ-acyclic (Lemma 21). For k nodes it takes O(k (N + m + k² n)), and k can be
// as large as 2ᵐ − 1.
#pragma once

#include <optional>

#include "joinlab/gamma/bachman.hpp"

namespace joinlab {

struct Intersections {
  /// Each non-empty intersection of hyperedges once, ascending. The hyperedges' own sets are first.
  Lists<BachmanNode, VertexId> sets;
  /// For each node, hyperedges whose intersection it is, as few as will do.
  Lists<BachmanNode, EdgeId> sources;
  /// The node that equals the hyperedge, or `none` for an empty one.
  IdMap<EdgeId, BachmanNode> node_of_edge;
  /// (superset, subset) with no node between the two, by ascending superset.
  std::vector<std::pair<BachmanNode, BachmanNode>> arcs;
};

/// Nothing, as soon as there turn out to be more than `most_nodes`.
std::optional<Intersections> intersections(const Hypergraph& graph, std::size_t most_nodes);

/// The nodes round a shortest cycle of the diagram, whatever the directions of its arcs. Empty for
/// a forest. O(k · the number of arcs).
std::vector<BachmanNode> shortest_cycle(const Intersections& diagram);

}  // namespace joinlab
