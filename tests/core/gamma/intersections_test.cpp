#include "joinlab/gamma/intersections.hpp"

#include <catch_amalgamated.hpp>

#include "support/naive.hpp"
#include "support/samples.hpp"

namespace joinlab::test {

TEST_CASE("The diagram of any hypergraph has the nodes and arcs of the definition") {
  for_samples(7, [](const Hypergraph& graph) {
    const Intersections diagram = intersections(graph, 200).value();
    const NaiveBachman expected = naive_bachman(graph);
    NaiveBachman found;
    for (const BachmanNode node : diagram.sets.ids()) {
      Mask shared = ~Mask{0};
      for (const EdgeId source : diagram.sources[node]) shared &= mask_of(graph.members(source));
      REQUIRE(shared == mask_of(diagram.sets[node]));
      REQUIRE(found.nodes.insert(shared).second);
    }
    for (const auto& [upper, lower] : diagram.arcs)
      REQUIRE(
          found.arcs.emplace(mask_of(diagram.sets[upper]), mask_of(diagram.sets[lower])).second);
    REQUIRE(found.nodes == expected.nodes);
    REQUIRE(found.arcs == expected.arcs);
  });
}

TEST_CASE("The diagram has a cycle exactly if the hypergraph is not γ-acyclic") {
  for_samples(7, [](const Hypergraph& graph) {
    const Intersections diagram = intersections(graph, 200).value();
    const std::vector<BachmanNode> cycle = shortest_cycle(diagram);
    REQUIRE(cycle.empty() == naive_gamma(graph));
    REQUIRE(std::set(cycle.begin(), cycle.end()).size() == cycle.size());
    const std::set arcs(diagram.arcs.begin(), diagram.arcs.end());
    for (std::size_t at = 0; at < cycle.size(); ++at) {
      const BachmanNode next = cycle[(at + 1) % cycle.size()];
      REQUIRE(cycle.size() >= 4);
      REQUIRE(arcs.count({cycle[at], next}) + arcs.count({next, cycle[at]}) == 1);
    }
  });
}

TEST_CASE("Five sets that each lack one of five vertices have 30 intersections, and no more fit") {
  const Hypergraph graph = letters("abcd abce abde acde bcde");
  CHECK(intersections(graph, 30).value().sets.size() == 30);
  CHECK_FALSE(intersections(graph, 29));
  CHECK_FALSE(intersections(graph, 4));
}

}  // namespace joinlab::test
