// A shortcut to the union join graph of a dense hypergraph with few hyperedges. The search, the
// separators and the cuts of cuts.hpp all work on rows of bits. Not in the paper. O(N + |G|).
#pragma once

#include "joinlab/hypergraph/hypergraph.hpp"
#include "joinlab/hypergraph/pair_sink.hpp"

namespace joinlab {

/// Puts each edge into the sink once. Returns false, with nothing in the sink, for a hypergraph
/// that is cyclic, is not of that kind, or takes more than `patience` steps for each incidence.
bool dense_union_join(const Hypergraph& graph, PairSink& sink, std::uint32_t patience = 8);

}  // namespace joinlab
