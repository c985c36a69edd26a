// The subset graph and the union join graph from a join path (Section 6). O(N + |G|).
// docs/algorithms.md shows why the paper's rule (ii) for the union join graph is not used.
#pragma once

#include "joinlab/hypergraph/pair_sink.hpp"
#include "joinlab/interval/join_path.hpp"

namespace joinlab {

/// Positions on the path count from 0, and ranges include both ends.
namespace interval_event {
/// The positions that hold all of the hyperedge at `position`.
struct Covered {
  std::uint32_t position;
  std::uint32_t left;
  std::uint32_t right;
};
struct Arc {
  EdgeId subset;
  EdgeId superset;
};
/// `left` to `right` hold the separator between `position` − 1 and `position`. The edges start from
/// `from` on, since an equal separator has given those further left.
struct Separated {
  std::uint32_t position;
  std::uint32_t left;
  std::uint32_t right;
  std::uint32_t from;
};
struct Joined {
  EdgeId before;
  EdgeId after;
};
}  // namespace interval_event

using IntervalTrace = Trace<interval_event::Covered, interval_event::Arc, interval_event::Separated,
                            interval_event::Joined>;

/// Rule (i), in both directions. Puts each arc (subset, superset) into the sink once.
void interval_subsets(const Hypergraph& graph, const JoinPath& path, PairSink& sink,
                      IntervalTrace* trace = nullptr);

/// Puts each edge into the sink once.
void interval_union_join(const Hypergraph& graph, const JoinPath& path, PairSink& sink,
                         IntervalTrace* trace = nullptr);

/// The paper's rule (ii) in both directions, with each edge once. It misses edges, and is here so
/// that a lesson can show which.
void printed_rule_edges(const Hypergraph& graph, const JoinPath& path, PairSink& sink,
                        IntervalTrace* trace = nullptr);

/// The first and the last position of a vertex's holders.
struct Stretch {
  std::uint32_t first = none<std::uint32_t>;
  std::uint32_t last = 0;
};

IdMap<VertexId, Stretch> stretches(const Hypergraph& graph, const JoinPath& path);

}  // namespace joinlab
