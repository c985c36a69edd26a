// The O(Nm) algorithms that the paper improves on (Section 1), for the benchmark and the race.
#pragma once

#include "joinlab/hypergraph/hypergraph.hpp"
#include "joinlab/hypergraph/pair_sink.hpp"

namespace joinlab {

/// Puts each edge that lies in some maximum spanning forest of the weighted line graph into the
/// sink once. For an α-acyclic hypergraph, that is the union join graph. It keeps O(n + m) in
/// memory.
void baseline_union_join(const Hypergraph& graph, PairSink& sink);

/// Tests all pairs, and puts each arc (subset, superset) into the sink once.
void baseline_subsets(const Hypergraph& graph, PairSink& sink);

/// The same two. They return how many vertices they have looked at to compare hyperedges.
std::uint64_t counted_baseline_union_join(const Hypergraph& graph, PairSink& sink);
std::uint64_t counted_baseline_subsets(const Hypergraph& graph, PairSink& sink);

}  // namespace joinlab
