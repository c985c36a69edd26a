// A shortcut to two witnesses of a β-acyclic hypergraph: its join forest and its host forest can be
// read off an order with no Γ. Not in the paper. O(N).
#pragma once

#include "joinlab/alpha/join_forest.hpp"
#include "joinlab/hypergraph/part.hpp"

namespace joinlab {

/// Both require the result of `gamma_free_order`, or another order of those nodes with no Γ.
JoinForest join_forest_of_order(const Hypergraph& graph, const Part& order);

/// The edges of a forest on the vertices in which each hyperedge is connected.
std::vector<std::pair<VertexId, VertexId>> host_forest_of_order(const Hypergraph& graph,
                                                                const Part& order);

}  // namespace joinlab
