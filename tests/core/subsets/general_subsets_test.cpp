#include "joinlab/subsets/general_subsets.hpp"

#include <catch_amalgamated.hpp>

#include "support/naive.hpp"
#include "support/samples.hpp"

namespace joinlab::test {
namespace {

void check_general_subsets(const Hypergraph& graph) {
  const auto arcs = collect_pairs([&](PairSink& sink) { general_subsets(graph, sink); });
  REQUIRE(sorted_arcs(arcs) == naive_subsets(graph));
}

}  // namespace

TEST_CASE("The general subset graph equals testing all pairs") {
  for_samples(12, check_general_subsets);
}

TEST_CASE("The general subset graph is right across many machine words") {
  Random random(7);
  for (int round = 0; round < 20; ++round) check_general_subsets(random_sample(random, 700));
}

}  // namespace joinlab::test
