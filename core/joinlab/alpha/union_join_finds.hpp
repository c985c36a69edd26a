// Lines 3 to 8 of Algorithm 2 (Section 3.2) as the paper has them, on any join forest. They find an
// edge once for each separator between its ends that equals their intersection. After Algorithm 1
// that is at most twice (Lemma 8); without it, a star of m hyperedges can take (m³ − m) / 6 finds.
#pragma once

#include "joinlab/alpha/union_join.hpp"

namespace joinlab {

/// The forest as it is, in pre-order and with its separators: line 1 without Algorithm 1.
Rehung without_rehanging(const Hypergraph& graph, const JoinForest& forest);

/// Puts each edge into the sink as often as it is found. O(m + the number of finds).
void union_join_finds(const OrderedForest& tree, PairSink& sink, UnionJoinTrace* trace = nullptr);

/// How many pairs `union_join_finds` gives, without listing them. O(m²).
std::uint64_t count_finds(const OrderedForest& tree);

}  // namespace joinlab
