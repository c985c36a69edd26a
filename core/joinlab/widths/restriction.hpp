// A hypergraph cut down to some of its vertices, which is all that a cover of those depends on.
#pragma once

#include "joinlab/hypergraph/part.hpp"
#include "joinlab/widths/cover.hpp"

namespace joinlab {

struct Restriction {
  /// Of hyperedges that have become equal, it has only the first. None is empty.
  Hypergraph graph;
  /// The ids in the whole hypergraph. They ascend.
  Part former;

  /// The same cover under those ids.
  Cover lifted(Cover cover) const;
};

/// Requires ascending vertices. O(d log d) for the sum d of their degrees.
Restriction restricted(const Hypergraph& graph, std::vector<VertexId> vertices);

/// Groups those of the vertices that lie in the same hyperedges. Both the groups and the vertices
/// in each keep their order. Vertices in no hyperedge are left out.
Lists<VertexId, VertexId> twin_classes(const Hypergraph& graph, std::span<const VertexId> vertices);

/// Each hyperedge of the result has the first vertex of each class that it holds.
Restriction without_twins(const Hypergraph& graph, const Lists<VertexId, VertexId>& classes);

}  // namespace joinlab
