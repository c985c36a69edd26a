// Algorithm 2 (Section 3.2): the union join graph of an acyclic hypergraph, from the subset graph
// of its separators. O(N + |G|) and one call of the subset algorithm.
#pragma once

#include "joinlab/alpha/separator_order.hpp"

namespace joinlab {

/// A separator is named by the hyperedge below it.
namespace union_join_event {
/// Line 4.
struct Visited {
  EdgeId separator;
};
/// Line 5. The visited separator is among its own supersets.
struct Superset {
  EdgeId separator;
};
/// Lines 6 and 7: the hyperedge is in 𝔼₁ if it lies below the visited separator, else in 𝔼₂.
struct Sided {
  EdgeId edge;
  bool below;
};
/// Line 8. A repeated edge was found from an equal separator before, and is not added again.
struct Joined {
  EdgeId below;
  EdgeId beyond;
  bool repeated;
};
}  // namespace union_join_event

using UnionJoinTrace = Trace<union_join_event::Visited, union_join_event::Superset,
                             union_join_event::Sided, union_join_event::Joined>;

/// Puts each edge into the sink once, in no promised order or direction. `tree` is the result of
/// line 1: `rehang(graph, *join_tree(graph))`, or `rehang` of any other join forest.
void alpha_union_join(const Rehung& tree, const SubsetAlgorithm& subsets, PairSink& sink,
                      UnionJoinTrace* trace = nullptr);

/// From line 3 on. It finds an edge once for each separator between its ends that equals their
/// intersection. After Algorithm 1 that is at most twice (Lemma 8). Any other join forest gives the
/// same graph, but a star of m hyperedges can then take (m³ − m) / 6 finds.
void alpha_union_join(const OrderedForest& tree, PairSink& sink, UnionJoinTrace* trace = nullptr);

/// The forest as it is, in pre-order and with its separators: line 1 without Algorithm 1.
Rehung without_rehanging(const Hypergraph& graph, const JoinForest& forest);

/// How many `Joined` events Algorithm 2 reports, without running its line 8. O(m²).
std::uint64_t count_finds(const OrderedForest& tree);

}  // namespace joinlab
