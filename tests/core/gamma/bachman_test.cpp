#include "joinlab/gamma/bachman.hpp"

#include <catch_amalgamated.hpp>

#include "support/naive.hpp"
#include "support/samples.hpp"

namespace joinlab::test {

TEST_CASE("Algorithm 4 gives all intersections, ordered by inclusion") {
  for_samples(16, [](const Hypergraph& graph) {
    const Pruning pruning = prune(graph);
    if (!pruning.complete()) return;
    const BachmanDiagram diagram = bachman_diagram(graph, pruning);
    const auto labels = full_labels(diagram);
    const auto set_of = [&](BachmanNode node) {
      return node == none<BachmanNode> ? 0 : mask_of(labels[node]);
    };

    const NaiveBachman expected = naive_bachman(graph);
    NaiveBachman found;
    for (const BachmanNode node : labels.ids()) found.nodes.insert(set_of(node));
    for (const auto& [from, to] : diagram.arcs) found.arcs.emplace(set_of(from), set_of(to));
    REQUIRE(diagram.node_count == expected.nodes.size());
    REQUIRE(diagram.arcs.size() == expected.arcs.size());
    REQUIRE(found.nodes == expected.nodes);
    REQUIRE(found.arcs == expected.arcs);

    const auto masks = masks_of(graph);
    for (const EdgeId edge : graph.edges())
      REQUIRE(set_of(diagram.node_of_edge[edge]) == masks[raw(edge)]);
    for (const VertexId vertex : graph.vertices()) {
      Mask smallest = graph.holders(vertex).empty() ? 0 : ~Mask{0};
      for (const EdgeId edge : graph.holders(vertex)) smallest &= masks[raw(edge)];
      REQUIRE(set_of(diagram.node_of_vertex[vertex]) == smallest);
    }
  });
}

TEST_CASE("The figure of the paper has six nodes and five arcs") {
  const Hypergraph figure = letters("abc ad bc cef");
  const BachmanDiagram diagram = bachman_diagram(figure, prune(figure));
  CHECK(diagram.node_count == 6);
  CHECK(diagram.arcs.size() == 5);
}

TEST_CASE("Algorithm 4 refuses a pruning that got stuck") {
  const Hypergraph graph = letters("ab bc abc");
  CHECK_THROWS_AS(bachman_diagram(graph, prune(graph)), std::invalid_argument);
}

}  // namespace joinlab::test
