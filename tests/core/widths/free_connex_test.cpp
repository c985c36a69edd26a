#include "joinlab/widths/free_connex.hpp"

#include <catch_amalgamated.hpp>

#include "support/naive.hpp"
#include "support/samples.hpp"

namespace joinlab::test {

TEST_CASE("A query is free-connex if it is acyclic with and without its head") {
  Random random(13);
  std::array<int, 2> counts{};
  for (int round = 0; round < 2000; ++round) {
    const Hypergraph graph = random_sample(random, 6);
    std::vector<VertexId> head;
    for (const VertexId vertex : graph.vertices()) {
      if (random.one_in(2) && !graph.holders(vertex).empty()) head.push_back(vertex);
    }
    CAPTURE(describe(graph), mask_of(head));
    std::vector<Mask> edges = masks_of(graph);
    const bool is_acyclic = naive_alpha(edges);
    edges.push_back(mask_of(head));
    const FreeConnex found = free_connex(graph, head);
    REQUIRE(found.holds() == (is_acyclic && naive_alpha(edges)));
    REQUIRE(found.body_forest.has_value() == is_acyclic);
    if (!is_acyclic) continue;
    ++counts.at(found.holds() ? 1 : 0);
    REQUIRE((vertices_to_join(graph, head) == head) == found.holds());
    if (found.head_forest) REQUIRE(is_join_forest(with_head(graph, head), *found.head_forest));
  }
  CHECK(std::min(counts[0], counts[1]) > 100);
}

}  // namespace joinlab::test
