#include "joinlab/gamma/pruning.hpp"

#include <catch_amalgamated.hpp>

#include "joinlab/beta/cycles.hpp"
#include "joinlab/generate/generate.hpp"
#include "support/naive.hpp"
#include "support/samples.hpp"
#include "support/witnesses.hpp"

namespace joinlab::test {

TEST_CASE("Each hypergraph gets either a pruning sequence or a gamma-cycle") {
  for_samples(16, [](const Hypergraph& graph) {
    const Pruning pruning = prune(graph);
    const auto cycle = gamma_cycle(graph);
    REQUIRE(pruning.complete() == naive_gamma(graph));
    REQUIRE(pruning.complete() != cycle.has_value());
    REQUIRE((cycle ? is_cycle(graph, *cycle, cycle->edges.size() == 3)
                   : is_pruning_sequence(graph, pruning.removals)));
  });
}

TEST_CASE("Two prunings make the same removals, although their hashes differ") {
  const auto spelled_out = [](const Pruning& pruning) {
    std::vector<std::array<std::size_t, 3>> steps;
    for (const PruningStep& step : pruning.removals) {
      const auto [removed, partner] = std::visit(
          [](auto move) {
            const auto [first, second] = move;
            return std::pair(raw(first), raw(second));
          },
          step);
      steps.push_back({step.index(), removed, partner});
    }
    return steps;
  };
  const Hypergraph graph = generate({Shape::gamma, 5000});
  CHECK(spelled_out(prune(graph)) == spelled_out(prune(graph)));
}

TEST_CASE("A long ring is its own gamma-cycle") {
  std::vector<std::vector<std::uint32_t>> ring(5000);
  for (std::uint32_t at = 0; at < 5000; ++at) ring[at] = {at, (at + 1) % 5000};
  CHECK(gamma_cycle(Hypergraph::of(ring)).value().edges.size() == 5000);
}

}  // namespace joinlab::test
