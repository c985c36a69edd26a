// A lower bound on the treewidth. A minor has no larger treewidth than its graph, and no graph has
// a smaller one than its least degree. A vertex of least degree is contracted, again and again,
// into the neighbour that shares the fewest neighbours with it (Bodlaender, Koster and Wolle, J.
// Graph Algorithms Appl. 10, 2006). It is exact on chordal graphs. O(n b Δ log n) for the bound b.
#pragma once

#include "joinlab/graphs/adjacency.hpp"

namespace joinlab {

struct WidthBound {
  std::size_t width = 0;
  /// The witness: disjoint connected sets of vertices, each of which is adjacent to `width` others
  /// or more.
  Lists<std::uint32_t, VertexId> minor;
};

WidthBound width_bound(const Adjacency& graph);

}  // namespace joinlab
