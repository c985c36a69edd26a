#include "joinlab/alpha/rehang.hpp"

#include <catch_amalgamated.hpp>

#include "joinlab/alpha/deep_join_tree.hpp"
#include "joinlab/alpha/join_tree.hpp"
#include "support/naive.hpp"
#include "support/samples.hpp"

namespace joinlab::test {
namespace {

/// The twin: climb from the parent while the ancestor still holds the up-separator.
void check_against_climbing(const Hypergraph& graph, const JoinForest& start) {
  const auto masks = masks_of(graph);
  const Rehung result = rehang(graph, start);
  REQUIRE(is_join_forest(graph, result.forest));
  for (const EdgeId edge : start.order) {
    EdgeId highest = start.parent[edge];
    const Mask separator = start.is_root(edge) ? 0 : masks[raw(edge)] & masks[raw(highest)];
    while (separator != 0 && !start.is_root(highest) &&
           is_subset(separator, masks[raw(start.parent[highest])])) {
      highest = start.parent[highest];
    }
    REQUIRE(result.forest.parent[edge] == highest);
    REQUIRE(mask_of(result.separators.members(edge)) == separator);
  }
}

}  // namespace

TEST_CASE("Algorithm 1 hangs each hyperedge as high as it can, from every tree and root") {
  for_samples(5, [](const Hypergraph& graph) {
    for (const Pairs& edges : all_join_forests(graph)) {
      for (const EdgeId root : graph.edges())
        check_against_climbing(graph, rooted_forest(graph, edges, root));
    }
  });
}

TEST_CASE("Algorithm 1 lifts a deep tree, and moves nothing in the tree of the search") {
  for_samples(20, [](const Hypergraph& graph) {
    const auto forest = join_tree(graph);
    if (!forest) return;
    check_against_climbing(graph, deep_join_tree(graph, *forest));
    REQUIRE(rehang(graph, *forest).forest.parent == forest->parent);
  });
}

TEST_CASE("Algorithm 1 numbers in pre-order, not by depth") {
  const Hypergraph graph = letters("ab ac bd ce");
  const Pairs edges{{EdgeId{0}, EdgeId{1}}, {EdgeId{0}, EdgeId{2}}, {EdgeId{1}, EdgeId{3}}};
  CHECK(rehang(graph, rooted_forest(graph, edges)).forest.order ==
        std::vector{EdgeId{0}, EdgeId{1}, EdgeId{3}, EdgeId{2}});
}

}  // namespace joinlab::test
