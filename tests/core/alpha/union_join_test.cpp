#include "joinlab/alpha/union_join.hpp"

#include <catch_amalgamated.hpp>

#include "joinlab/alpha/deep_join_tree.hpp"
#include "joinlab/alpha/join_tree.hpp"
#include "joinlab/subsets/general_subsets.hpp"
#include "support/naive.hpp"
#include "support/samples.hpp"

namespace joinlab::test {
namespace {

Pairs algorithm_2(const Hypergraph& graph, const JoinForest& forest,
                  UnionJoinTrace* trace = nullptr) {
  return sorted_edges(collect_pairs(
      [&](PairSink& sink) { alpha_union_join(rehang(graph, forest), any_subsets, sink, trace); }));
}

}  // namespace

TEST_CASE("Algorithm 2 gives the union of all join trees") {
  for_samples(6, [](const Hypergraph& graph) {
    if (const auto forest = join_tree(graph))
      REQUIRE(algorithm_2(graph, *forest) == naive_union_join(graph));
  });
}

TEST_CASE("Algorithm 2 joins the pairs that their intersection separates, from any tree") {
  for_samples(24, [](const Hypergraph& graph) {
    const auto forest = join_tree(graph);
    if (!forest || forest->order.empty()) return;
    const auto other =
        rooted_forest(graph, deep_join_tree(graph, *forest).edges(), forest->order.back());
    REQUIRE(algorithm_2(graph, *forest) == separated_pairs(graph));
    REQUIRE(algorithm_2(graph, other) == separated_pairs(graph));
  });
}

TEST_CASE("Algorithm 2 finds an edge at most twice, and reports the second time as such") {
  for_samples(10, [](const Hypergraph& graph) {
    const auto forest = join_tree(graph);
    if (!forest) return;
    UnionJoinTrace trace;
    const Pairs edges = algorithm_2(graph, *forest, &trace);
    std::map<EdgePair, int> finds;
    for (const auto& event : trace) {
      const auto* joined = std::get_if<union_join_event::Joined>(&event);
      if (joined == nullptr) continue;
      REQUIRE(++finds[std::minmax(joined->below, joined->beyond)] == (joined->repeated ? 2 : 1));
    }
    REQUIRE(finds.size() == edges.size());
  });
}

}  // namespace joinlab::test
