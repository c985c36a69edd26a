#include "joinlab/alpha/union_join.hpp"

#include <catch_amalgamated.hpp>

#include "joinlab/alpha/deep_join_tree.hpp"
#include "joinlab/alpha/join_tree.hpp"
#include "joinlab/subsets/general_subsets.hpp"
#include "support/naive.hpp"
#include "support/samples.hpp"

namespace joinlab::test {
namespace {

/// Each pair once for each separator on its tree path that equals its intersection.
Pairs naive_finds(const Hypergraph& graph, const JoinForest& forest) {
  const std::vector<Mask> masks = masks_of(graph);
  Pairs finds;
  for (const EdgeId first : forest.order) {
    const JoinForest from_first = rooted_forest(graph, forest.edges(), first);
    for (const EdgeId second : forest.order) {
      const Mask shared = masks[raw(first)] & masks[raw(second)];
      if (second <= first || shared == 0) continue;
      for (EdgeId node = second; node != first; node = from_first.parent[node]) {
        if ((masks[raw(node)] & masks[raw(from_first.parent[node])]) == shared)
          finds.emplace_back(first, second);
      }
    }
  }
  return sorted_edges(finds);
}

std::vector<std::tuple<EdgeId, EdgeId, bool>> joins_in(const UnionJoinTrace& trace) {
  std::vector<std::tuple<EdgeId, EdgeId, bool>> joins;
  for (const auto& event : trace) {
    if (const auto* join = std::get_if<union_join_event::Joined>(&event))
      joins.emplace_back(join->below, join->beyond, join->repeated);
  }
  return joins;
}

}  // namespace

TEST_CASE("On any join tree, an edge is found once for each separator that equals what it shares") {
  for_samples(12, [](const Hypergraph& graph) {
    const auto found = join_tree(graph);
    if (!found || found->order.empty()) return;
    const JoinForest forest =
        rooted_forest(graph, deep_join_tree(graph, *found).edges(), found->order.back());
    const OrderedForest tree = ordered_forest(without_rehanging(graph, forest), any_subsets);
    UnionJoinTrace trace;
    const Pairs edges =
        collect_pairs([&](PairSink& sink) { alpha_union_join(tree, sink, &trace); });
    REQUIRE(sorted_edges(edges) == separated_pairs(graph));
    Pairs finds;
    for (const auto& [below, beyond, repeated] : joins_in(trace)) finds.emplace_back(below, beyond);
    REQUIRE(sorted_edges(finds) == naive_finds(graph, forest));
    REQUIRE(count_finds(tree) == finds.size());
    std::set<EdgePair> seen;
    for (const auto& [below, beyond, repeated] : joins_in(trace))
      REQUIRE(seen.insert(std::minmax(below, beyond)).second == !repeated);
    REQUIRE(Pairs(seen.begin(), seen.end()) == separated_pairs(graph));
  });
}

TEST_CASE("A star of nine takes 120 finds as a path, and 64 after Algorithm 1") {
  const Hypergraph star = letters("xa xb xc xd xe xf xg xh xi");
  const JoinForest path = deep_join_tree(star, join_tree(star).value());
  CHECK(count_finds(ordered_forest(without_rehanging(star, path), any_subsets)) == 120);
  CHECK(count_finds(ordered_forest(rehang(star, path), any_subsets)) == 64);
}

}  // namespace joinlab::test
