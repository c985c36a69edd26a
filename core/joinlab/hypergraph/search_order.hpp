// New ids in the order of a search, so that what lies close in the hypergraph lies close in memory.
// On a large input with shuffled ids, that makes each later pass several times as fast.
#pragma once

#include "joinlab/hypergraph/part.hpp"

namespace joinlab {

struct Renumbered {
  /// The non-empty hyperedges and the vertices that lie in one.
  Hypergraph graph;
  /// Their former ids.
  Part former;
  std::size_t components = 0;
};

/// O(n + m + N).
Renumbered in_search_order(const Hypergraph& graph);

}  // namespace joinlab
