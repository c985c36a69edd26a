#include "joinlab/fast/sparse_cuts.hpp"

#include <catch_amalgamated.hpp>

#include "joinlab/alpha/union_join.hpp"
#include "joinlab/analysis/result_graphs.hpp"
#include "joinlab/generate/generate.hpp"
#include "joinlab/subsets/general_subsets.hpp"
#include "support/naive.hpp"
#include "support/samples.hpp"

namespace joinlab::test {
namespace {

std::multiset<std::multiset<std::uint32_t>> unordered(const PartSizes& sizes) {
  std::multiset<std::multiset<std::uint32_t>> all;
  for (const CutId cut : sizes.ids()) all.emplace(sizes[cut].begin(), sizes[cut].end());
  return all;
}

void compare_with_algorithm_2(const Hypergraph& graph) {
  const auto quick = SparseCuts::of(graph, 1000);
  const auto plain = ordered_forest(graph, any_subsets);
  REQUIRE(quick.has_value() == plain.has_value());
  if (!quick || !plain) return;
  REQUIRE(sorted_edges(collect_pairs([&](PairSink& sink) { quick->union_join(sink); })) ==
          sorted_edges(collect_pairs([&](PairSink& sink) { alpha_union_join(*plain, sink); })));
  const std::optional<PartSizes> sizes = quick->part_sizes();
  REQUIRE((sizes && unordered(*sizes) == unordered(Cuts(*plain).all_part_sizes())));
}

}  // namespace

TEST_CASE("The trie of separators gives the edges and the cuts of Algorithm 2") {
  for_samples(24, compare_with_algorithm_2);
  for (const Shape shape : {Shape::general, Shape::alpha, Shape::beta, Shape::gamma,
                            Shape::interval, Shape::path, Shape::chain, Shape::reduction})
    compare_with_algorithm_2(generate({shape, 3000}));
}

TEST_CASE("Where the trie of separators gives up, the automatic algorithm goes on") {
  const Hypergraph graph = generate({Shape::reduction, 40000});
  REQUIRE_FALSE(SparseCuts::of(graph));
  const auto edges_by = [&](Algorithm algorithm) {
    return sorted_edges(collect_pairs(
        [&](PairSink& sink) { REQUIRE_FALSE(union_join_graph(graph, algorithm, sink)); }));
  };
  const Pairs edges = edges_by(Algorithm::general);
  CHECK(edges_by(Algorithm::automatic) == edges);
  CHECK(std::get<std::uint64_t>(count_union_join(graph, Algorithm::automatic)) == edges.size());
}

}  // namespace joinlab::test
