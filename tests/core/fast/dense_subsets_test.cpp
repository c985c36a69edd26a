#include "joinlab/fast/dense_subsets.hpp"

#include <catch_amalgamated.hpp>
#include <numeric>

#include "joinlab/fast/dense_union_join.hpp"

#include "joinlab/baseline/baselines.hpp"
#include "joinlab/generate/generate.hpp"
#include "joinlab/hypergraph/random.hpp"
#include "support/naive.hpp"

namespace joinlab::test {
namespace {

/// Each set is an earlier one less a few vertices, a copy, empty, or new.
Hypergraph nested_family(Random& random) {
  std::vector<std::vector<std::uint32_t>> family;
  for (std::uint32_t count = 40 + random.below(100); count > 0; --count) {
    std::vector<std::uint32_t> set(150);
    std::iota(set.begin(), set.end(), 0);
    if (!family.empty() && !random.one_in(6)) set = random.pick(family);
    const std::uint32_t chances = 1 + random.below(40);
    std::erase_if(set, [&](std::uint32_t) { return random.one_in(chances); });
    family.push_back(set);
  }
  random.shuffle(family);
  return Hypergraph::of(family);
}

Pairs all_pairs_tested(const Hypergraph& graph) {
  return sorted_arcs(collect_pairs([&](PairSink& sink) { baseline_subsets(graph, sink); }));
}

}  // namespace

TEST_CASE("On rows of bits, all arcs out of the hyperedges that are done are found") {
  Random random(8);
  for (int round = 0; round < 40; ++round) {
    const Hypergraph graph = nested_family(random);
    REQUIRE(graph.bit_rows() != nullptr);
    PairSink sink;
    const bool is_patient = round % 4 != 0;
    const std::vector<EdgeId> left = dense_subsets(graph, sink, is_patient ? 1000 : 0);
    REQUIRE(left.empty() == is_patient);
    Pairs expected = all_pairs_tested(graph);
    std::erase_if(expected, [&](EdgePair arc) {
      return std::count(left.begin(), left.end(), arc.first) > 0;
    });
    REQUIRE(sorted_arcs(sink.take()) == expected);
  }
}

TEST_CASE("The shortcuts take a few steps for each pair of a chain, however long its rows") {
  const Hypergraph chain = generate({Shape::chain, 250000});
  const std::uint64_t pairs = chain.edge_count() * (chain.edge_count() - 1) / 2;
  CHECK(count_pairs([&](PairSink& sink) { CHECK(dense_subsets(chain, sink, 1).empty()); }) ==
        pairs);
  CHECK(count_pairs([&](PairSink& sink) { CHECK(dense_union_join(chain, sink, 2)); }) == pairs);
}

}  // namespace joinlab::test
