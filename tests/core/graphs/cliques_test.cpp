#include "joinlab/graphs/cliques.hpp"

#include <bit>
#include <catch_amalgamated.hpp>

#include "support/graphs.hpp"
#include "support/samples.hpp"

namespace joinlab::test {
namespace {

bool is_hole(const SmallGraph& graph, Mask set) {
  for (std::size_t vertex = 0; vertex < graph.near.size(); ++vertex) {
    if ((set >> vertex & 1) != 0 && std::popcount(graph.near[vertex] & set) != 2) return false;
  }
  return std::popcount(set) >= 4 && graph.is_connected(set);
}

}  // namespace

TEST_CASE("The lists of neighbours are those of the 2-section") {
  for_samples(6, [](const Hypergraph& hypergraph) {
    if (hypergraph.vertex_count() > 31) return;
    const Adjacency lists = adjacency_of(hypergraph);
    const SmallGraph graph = SmallGraph::of(hypergraph);
    REQUIRE(lists.is_strictly_sorted());
    for (const VertexId vertex : hypergraph.vertices())
      REQUIRE(mask_of(lists[vertex]) == graph.near[raw(vertex)]);
  });
  CHECK(is_graph(letters("ab bc")));
  for (const char* other : {"", "ab ab", "ab c", "abc"}) CHECK_FALSE(is_graph(letters(other)));
  std::vector<std::uint32_t> many(20'000);
  std::iota(many.begin(), many.end(), 0);
  CHECK_THROWS_AS(adjacency_of(Hypergraph::of({many})), std::length_error);
}

TEST_CASE("A graph gets its maximal cliques or a chordless cycle") {
  for_graphs(6, [](const SmallGraph& graph) {
    CliqueTrace trace;
    const auto found = maximal_cliques(graph.adjacency(), &trace);
    if (const auto* cycle = std::get_if<ChordlessCycle>(&found)) {
      const std::vector<VertexId>& ring = cycle->vertices;
      REQUIRE(is_hole(graph, mask_of(ring)));
      REQUIRE(std::cmp_equal(std::popcount(mask_of(ring)), ring.size()));
      for (std::size_t at = 0; at < ring.size(); ++at)
        REQUIRE(graph.is_clique(mask_of(std::array{ring[at], ring[(at + 1) % ring.size()]})));
      const auto broken = std::get<clique_event::Broken>(trace.back());
      REQUIRE_FALSE(graph.is_clique(mask_of(std::array{broken.first, broken.second})));
      return;
    }
    REQUIRE(maximal_sets(graph, [&](Mask set) { return is_hole(graph, set); }).empty());
    const std::vector<Mask> cliques = masks_of(std::get<Decomposition>(found).parts);
    REQUIRE(std::set(cliques.begin(), cliques.end()) ==
            maximal_sets(graph, [&](Mask set) { return graph.is_clique(set); }));
    REQUIRE(is_decomposition(graph, std::get<Decomposition>(found)));
  });
}

}  // namespace joinlab::test
