// A shortcut to the subset graph of a hypergraph with `bit_rows`. All hyperedges start as
// candidates, and each test that fails names a vertex whose column rules out many more. Not in the
// paper. O(N + the arcs that it finds).
#pragma once

#include "joinlab/hypergraph/hypergraph.hpp"
#include "joinlab/hypergraph/pair_sink.hpp"

namespace joinlab {

/// Puts the arcs out of the largest hyperedges into the sink, and returns the hyperedges that it
/// did not get to. It stops once it has taken more than about `patience` steps for each incidence
/// and each arc. Requires `graph.bit_rows()`.
std::vector<EdgeId> dense_subsets(const Hypergraph& graph, PairSink& sink,
                                  std::uint32_t patience = 24);

}  // namespace joinlab
