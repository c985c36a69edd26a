// Groups equal hyperedges. Expected O(N): they are found by hashing, and each hit is verified.
#pragma once

#include "joinlab/hypergraph/hypergraph.hpp"

namespace joinlab {

struct EqualEdges {
  /// Each different non-empty hyperedge once, over the same vertices.
  Hypergraph distinct;
  /// For each hyperedge of `distinct`, the original hyperedges that equal it.
  Lists<EdgeId, EdgeId> copies;
};

/// `order` lists the hyperedges to group. Groups and their copies keep that order.
EqualEdges equal_edges(const Hypergraph& graph, std::span<const EdgeId> order);

/// The same for hyperedges that have no index yet. Each list must ascend.
EqualEdges equal_edges(std::size_t vertex_count, const Lists<EdgeId, VertexId>& edges,
                       std::span<const EdgeId> order);

}  // namespace joinlab
