// A shortcut to a doubly lexical order: only the part that pruning leaves is sorted, and the
// pendants and twins are then put back in their places. Not in the paper. O(N).
#pragma once

#include "joinlab/gamma/pruning.hpp"

namespace joinlab {

/// Requires the removals of `prune(graph)`, and a doubly lexical order of the part that was stuck,
/// in the ids of `graph`.
Part doubly_lexical_order_around(const Hypergraph& graph, const PruningTrace& removals,
                                 const Part& stuck_order);

}  // namespace joinlab
