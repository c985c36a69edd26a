// A shortcut to the subset graph that is quick on most inputs and gives up on the rest. The
// hyperedges are sorted into a trie, with their rarest vertex last. Not in the paper. O(N + the
// arcs that it finds).
#pragma once

#include <optional>

#include "joinlab/hypergraph/hypergraph.hpp"
#include "joinlab/hypergraph/pair_sink.hpp"

namespace joinlab {

/// Puts the arcs out of the first hyperedges into the sink, and returns how many hyperedges that
/// is. It stops once it has taken more than about `patience` steps for each incidence and each arc.
std::size_t sifted_subsets(const Hypergraph& graph, PairSink& sink, std::uint32_t patience = 24);

/// The number of arcs, or nothing if that takes more than about `patience` steps for each
/// incidence.
std::optional<std::uint64_t> sifted_subset_count(const Hypergraph& graph,
                                                 std::uint32_t patience = 24);

}  // namespace joinlab
