#include "joinlab/baseline/baselines.hpp"

#include <catch_amalgamated.hpp>

#include "support/naive.hpp"
#include "support/samples.hpp"

namespace joinlab::test {

TEST_CASE("The baselines give the union of all join trees, and all subset pairs") {
  for_samples(7, [](const Hypergraph& graph) {
    REQUIRE(sorted_arcs(collect_pairs([&](PairSink& sink) { baseline_subsets(graph, sink); })) ==
            naive_subsets(graph));
    if (!naive_alpha(masks_of(graph))) return;
    REQUIRE(sorted_edges(collect_pairs([&](PairSink& sink) {
              baseline_union_join(graph, sink);
            })) == separated_pairs(graph));
  });
}

}  // namespace joinlab::test
