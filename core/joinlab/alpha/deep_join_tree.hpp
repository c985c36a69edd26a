// A join tree that gives Algorithm 1 work to do: on the tree of `join_tree` it moves nothing.
// Not in the paper. O(Nm log n).
#pragma once

#include "joinlab/alpha/join_forest.hpp"

namespace joinlab {

/// Hangs each hyperedge under the deepest earlier one that holds its up-separator. Roots and order
/// stay. Requires a join forest of `graph`.
JoinForest deep_join_tree(const Hypergraph& graph, const JoinForest& forest);

}  // namespace joinlab
