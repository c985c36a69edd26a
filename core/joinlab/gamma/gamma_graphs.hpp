// The subset graph and the union join graph of a γ-acyclic hypergraph (Section 5). O(N + |G|).
#pragma once

#include "joinlab/gamma/bachman.hpp"
#include "joinlab/hypergraph/pair_sink.hpp"

namespace joinlab {

namespace walk_event {
/// Line 4: the walk for the hyperedge starts at φ(edge).
struct Started {
  EdgeId edge;
  BachmanNode node;
};
/// The walk goes against the arc from `node` to `from`.
struct Climbed {
  BachmanNode node;
  BachmanNode from;
};
/// Line 5.
struct Arc {
  EdgeId subset;
  EdgeId superset;
};
}  // namespace walk_event

using WalkTrace = Trace<walk_event::Started, walk_event::Climbed, walk_event::Arc>;

/// Algorithm 5, after line 1. Puts each arc (subset, superset) into the sink once.
void gamma_subsets(const BachmanDiagram& diagram, PairSink& sink, WalkTrace* trace = nullptr);

/// The hyperedges of the dual are our vertices, and its vertices our hyperedges.
namespace flag_event {
/// The pre-order of the dual's join tree reaches the vertex. `parent` is `none` for a root.
struct Entered {
  VertexId vertex;
  VertexId parent;
};
/// `edge` is not flagged yet, and `flagged` holds the vertex too.
struct Joined {
  EdgeId edge;
  EdgeId flagged;
};
struct Flagged {
  EdgeId edge;
};
}  // namespace flag_event

using FlagTrace = Trace<flag_event::Entered, flag_event::Joined, flag_event::Flagged>;

/// Puts each edge of the line graph, which here is the union join graph, into the sink once.
/// Requires `prune(graph)`. Throws std::invalid_argument if that is not complete.
void gamma_union_join(const Hypergraph& graph, const Pruning& pruning, PairSink& sink,
                      FlagTrace* trace = nullptr);

}  // namespace joinlab
