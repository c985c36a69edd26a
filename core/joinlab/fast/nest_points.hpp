// A shortcut to β-acyclicity. A vertex is a nest point if its holders form a chain of subsets, and
// a hypergraph is β-acyclic exactly if dropping nest points empties it. Not in the paper.
#pragma once

#include "joinlab/hypergraph/hypergraph.hpp"

namespace joinlab {

/// Whether the hypergraph is β-acyclic. After about `patience` steps for each incidence, pruning
/// and the doubly lexical order take over. O(N log(n + m)).
bool empties_by_nest_points(const Hypergraph& graph, std::uint32_t patience = 24);

}  // namespace joinlab
