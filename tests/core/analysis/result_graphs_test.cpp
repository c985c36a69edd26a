#include "joinlab/analysis/result_graphs.hpp"

#include <catch_amalgamated.hpp>

#include "joinlab/generate/generate.hpp"
#include "support/naive.hpp"
#include "support/samples.hpp"

namespace joinlab::test {
namespace {

using Count = std::variant<std::uint64_t, Class>;

constexpr std::array<std::pair<Algorithm, Class>, 5> algorithms{
    {{Algorithm::automatic, Class::alpha},
     {Algorithm::general, Class::alpha},
     {Algorithm::beta, Class::beta},
     {Algorithm::gamma, Class::gamma},
     {Algorithm::interval, Class::interval}}};

void check_union_join(const Hypergraph& graph, const Pairs& expected) {
  for (const auto& [algorithm, needs] : algorithms) {
    CAPTURE(algorithm);
    const bool fits = is_in(graph, needs);
    PairSink sink;
    REQUIRE(union_join_graph(graph, algorithm, sink) == (fits ? Lack() : needs));
    REQUIRE(sorted_edges(sink.take()) == (fits ? expected : Pairs()));
    REQUIRE(count_union_join(graph, algorithm) == (fits ? Count(expected.size()) : Count(needs)));
  }
}

void check_subsets(const Hypergraph& graph, const Pairs& expected) {
  for (const auto& [algorithm, needs] : algorithms) {
    CAPTURE(algorithm);
    const bool fits = needs == Class::alpha || is_in(graph, needs);
    PairSink sink;
    REQUIRE(subset_graph(graph, algorithm, sink) == (fits ? Lack() : needs));
    REQUIRE(sorted_arcs(sink.take()) == (fits ? expected : Pairs()));
    REQUIRE(count_subsets(graph, algorithm) == (fits ? Count(expected.size()) : Count(needs)));
  }
}

}  // namespace

TEST_CASE("Each union join algorithm gives the union of all join trees, or refuses") {
  for_samples(6, [](const Hypergraph& graph) { check_union_join(graph, naive_union_join(graph)); });
}

TEST_CASE("Each subset algorithm equals testing all pairs, or refuses") {
  for_samples(14, [](const Hypergraph& graph) { check_subsets(graph, naive_subsets(graph)); });
}

TEST_CASE("Each union join algorithm joins the separated pairs of larger hypergraphs") {
  Random random(1);
  for (int round = 0; round < 300; ++round) {
    const Hypergraph graph = random_sample(random, 30);
    INFO(describe(graph));
    check_union_join(graph, separated_pairs(graph));
  }
}

TEST_CASE("The algorithms agree with each other on hundreds of hyperedges of each shape") {
  for (std::size_t shape = 0; shape < shape_names.size(); ++shape) {
    CAPTURE(shape_names.at(shape));
    const Hypergraph graph =
        generate({.shape = static_cast<Shape>(shape), .size = 600, .strict = true});
    PairSink sink;
    const Lack lack = union_join_graph(graph, Algorithm::general, sink);
    CHECK(lack.has_value() == (shape == 0));
    check_union_join(graph, sorted_edges(sink.take()));
    REQUIRE_FALSE(subset_graph(graph, Algorithm::general, sink));
    check_subsets(graph, sorted_arcs(sink.take()));
  }
}

}  // namespace joinlab::test
