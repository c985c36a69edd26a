#include <catch_amalgamated.hpp>

#include "joinlab/hypergraph/part.hpp"
#include "joinlab/widths/agm_bound.hpp"
#include "joinlab/widths/cheapest_cover.hpp"
#include "joinlab/widths/linear_system.hpp"
#include "support/naive_widths.hpp"
#include "support/samples.hpp"

namespace joinlab::test {
namespace {

/// A cover and a packing of the same value prove each other.
void require_proved(const Hypergraph& graph, const Cover& cover,
                    std::span<const std::int64_t> costs) {
  REQUIRE(covers(graph, cover.weights, whole_part(graph).vertices));
  Fraction cost;
  for (const auto& [edge, weight] : cover.weights)
    cost += {weight.numerator() * costs[raw(edge)], weight.denominator()};
  IdMap<EdgeId, Fraction> loads(graph.edge_count());
  for (const auto& [vertex, weight] : cover.packing) {
    REQUIRE(weight > 0);
    for (const EdgeId edge : graph.holders(vertex)) loads[edge] += weight;
  }
  for (const EdgeId edge : graph.edges()) REQUIRE(loads[edge] <= costs[raw(edge)]);
  REQUIRE(cost == cover.bounds.upper);
  REQUIRE(total_of(cover.packing) == cover.bounds.lower);
}

void require_least_covers(const Hypergraph& graph) {
  INFO(describe(graph));
  Budget budget;
  const Mask all = mask_of(analysed_part(graph).vertices);
  const Cover whole = least_cover(graph, budget);
  REQUIRE(whole.bounds.is_exact());
  REQUIRE(whole.weights.size() == naive_cover(masks_of(graph), all));
  REQUIRE(total_of(whole.weights) == whole.bounds.upper);
  REQUIRE(covers(graph, whole.weights, whole_part(graph).vertices));
  const Cover fractional = least_fractional_cover(graph, budget);
  REQUIRE(fractional.bounds.lower == naive_fractional_cover(masks_of(graph), all));
  REQUIRE(fractional.bounds.is_exact());
  require_proved(graph, fractional, std::vector<std::int64_t>(graph.edge_count(), 1));
}

}  // namespace

TEST_CASE("Both covers are those of the definitions") {
  Random random(3);
  for (int round = 0; round < 400; ++round) {
    require_least_covers(random_sample(random, 7));
    require_least_covers(random_tangle(random, 4 + random.below(12), 3 + random.below(9), 5));
  }
}

TEST_CASE("From any sound basis, integers alone reach the cheapest cover") {
  Random random(4);
  for (int round = 0; round < 150; ++round) {
    const Hypergraph graph = random_tangle(random, 3 + random.below(7), 2 + random.below(8), 4);
    INFO(describe(graph));
    std::vector<std::int64_t> costs(graph.edge_count());
    std::vector<std::int64_t> others = costs;
    for (std::int64_t& cost : costs) cost = std::int64_t{random.below(4)} << 45 | random.below(2);
    for (std::int64_t& cost : others) cost = random.below(9);
    Budget budget;
    for (const Basis& basis : {slack_basis(graph), likely_best_basis(graph, others, budget),
                               likely_best_basis(graph, costs, budget)})
      require_proved(graph, cheapest_cover_from(basis, graph, costs, budget).value(), costs);
  }
}

TEST_CASE("A fractional cover stays exact where its denominator outgrows a machine word") {
  Random random(5);
  std::vector<std::vector<std::uint32_t>> edges(110);
  for (std::uint32_t at = 0; at < 110 * 110; ++at) {
    if (random.one_in(2)) edges[at / 110].push_back(at % 110);
  }
  const Hypergraph graph = Hypergraph::of(edges);
  Budget budget;
  const Cover cover = least_fractional_cover(graph, budget);
  CHECK(cover.bounds.is_exact());
  CHECK(cover.bounds.upper.denominator() > INT64_MAX);
  require_proved(graph, cover, std::vector<std::int64_t>(edges.size(), 1));
}

TEST_CASE("A singular system has no solution") {
  Lists<std::uint32_t, std::uint32_t> rows;
  rows.add(std::array{0U, 1U});
  rows.add(std::array{0U, 1U});
  Budget budget;
  CHECK_FALSE(solve_exactly(rows, std::array<std::int64_t, 2>{1, 1}, budget));
}

TEST_CASE("Past its budget, a cover is still one, and its bounds hold the optimum") {
  Random random(6);
  int open = 0;
  for (int round = 0; round < 100; ++round) {
    const Hypergraph graph = random_tangle(random, 20, 24, 4);
    for (const CoverFinder cover_of : {least_cover, least_fractional_cover}) {
      Budget plenty;
      Budget little(random.below(40'000));
      const Fraction optimum = cover_of(graph, plenty).bounds.upper;
      const Cover cover = cover_of(graph, little);
      REQUIRE(covers(graph, cover.weights, whole_part(graph).vertices));
      REQUIRE(total_of(cover.weights) == cover.bounds.upper);
      REQUIRE((cover.bounds.lower <= optimum && optimum <= cover.bounds.upper));
      open += cover.bounds.is_exact() ? 0 : 1;
    }
  }
  CHECK(open > 20);
}

TEST_CASE("The AGM bound moves the weight off a large table") {
  const auto bound = [](const std::vector<double>& numbers) {
    IdMap<EdgeId, double> sizes;
    for (const double size : numbers) sizes.add(size);
    Budget budget;
    return agm_bound(letters("ab bc ca"), sizes, budget);
  };
  CHECK(bound({100, 100, 100}).rows == 1000);
  CHECK(bound({2, 2, 2}).rows == 2);
  CHECK(bound({10, 20, 1000}).rows == 200);
  CHECK(bound({10, 20, 1000}).weights == Weights<EdgeId>{{EdgeId{0}, 1}, {EdgeId{1}, 1}});
  CHECK(bound({1, 1, 0}).rows == 0);
}

}  // namespace joinlab::test
