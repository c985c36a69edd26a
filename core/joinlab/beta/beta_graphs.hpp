// The subset graph and the union join graph of a β-acyclic hypergraph (Sections 4.1 and 4.2).
#pragma once

#include "joinlab/alpha/union_join.hpp"
#include "joinlab/hypergraph/part.hpp"

namespace joinlab {

namespace beta_event {
/// Line 4: `vertex` is the highest one of the hyperedge.
struct Row {
  EdgeId edge;
  VertexId vertex;
};
/// Line 6.
struct Arc {
  EdgeId subset;
  EdgeId superset;
};
}  // namespace beta_event

using BetaTrace = Trace<beta_event::Row, beta_event::Arc>;

/// Algorithm 3, after line 1. Puts each arc (subset, superset) into the sink once, with no loops;
/// equal hyperedges get an arc each way. Requires `*gamma_free_order(graph)`. O(N + |G|).
void beta_subsets(const Hypergraph& graph, const Part& order, PairSink& sink,
                  BetaTrace* trace = nullptr);

/// All of Algorithm 3, as a `SubsetAlgorithm`. Requires a β-acyclic family.
void sort_and_read_subsets(const Hypergraph& family, PairSink& sink);

/// Algorithm 2 with Algorithm 3 on the separators. Requires `rehang` of a β-acyclic hypergraph.
/// O(N log(n + m) + |G|).
void beta_union_join(const Rehung& tree, PairSink& sink, UnionJoinTrace* trace = nullptr);

}  // namespace joinlab
