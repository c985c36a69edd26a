// The subset graph of any family of sets, after Pritchard (J. Algorithms 33, 1999; Section 1.3):
// the supersets of a hyperedge are the intersection of its vertices' holders, taken a machine word
// at a time. O(Nm / w + |G|) for words of w ≥ log N bits, which is within O(N² / log N + |G|).
#pragma once

#include "joinlab/hypergraph/hypergraph.hpp"
#include "joinlab/hypergraph/pair_sink.hpp"
#include "joinlab/hypergraph/trace.hpp"

namespace joinlab {

namespace subsets_event {
/// The candidates for `edge` start as the holders of its rarest vertex.
struct Started {
  EdgeId edge;
  VertexId vertex;
};
/// Candidates that lack the vertex are about to drop out.
struct Narrowed {
  VertexId vertex;
  /// How many machine words the candidates take.
  std::uint32_t words = 0;
};
struct Dropped {
  EdgeId candidate;
};
struct Arc {
  EdgeId subset;
  EdgeId superset;
};
}  // namespace subsets_event

using SubsetsTrace = Trace<subsets_event::Started, subsets_event::Narrowed, subsets_event::Dropped,
                           subsets_event::Arc>;

/// Puts each arc (subset, superset) into the sink once; equal hyperedges get an arc each way.
void general_subsets(const Hypergraph& graph, PairSink& sink, SubsetsTrace* trace = nullptr);

/// The same, but the first hyperedges that are not empty start from the vertices of `start`. Throws
/// std::invalid_argument for a vertex that is not in its hyperedge.
void general_subsets_from(const Hypergraph& graph, std::span<const VertexId> start, PairSink& sink,
                          SubsetsTrace* trace = nullptr);

/// The same as `general_subsets`. It returns how many events that would report, with each word of
/// candidates in place of the candidates that drop out of it.
std::uint64_t counted_general_subsets(const Hypergraph& graph, PairSink& sink);

/// The same without a trace, so that it can serve as a `SubsetAlgorithm`.
inline void any_subsets(const Hypergraph& graph, PairSink& sink) { general_subsets(graph, sink); }

}  // namespace joinlab
