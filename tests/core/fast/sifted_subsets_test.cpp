#include "joinlab/fast/sifted_subsets.hpp"

#include <catch_amalgamated.hpp>

#include "joinlab/analysis/result_graphs.hpp"
#include "joinlab/baseline/baselines.hpp"
#include "joinlab/generate/generate.hpp"
#include "support/naive.hpp"
#include "support/samples.hpp"

namespace joinlab::test {

TEST_CASE("Sifting gives all arcs out of the hyperedges that it gets to") {
  for_samples(14, [](const Hypergraph& graph) {
    for (const std::uint32_t patience : {0U, 1U, 1000U}) {
      PairSink sink;
      const std::size_t done = sifted_subsets(graph, sink, patience);
      REQUIRE((patience < 1000 || done == graph.edge_count()));
      Pairs expected = naive_subsets(graph);
      std::erase_if(expected, [&](EdgePair arc) { return raw(arc.first) >= done; });
      REQUIRE(sorted_arcs(sink.take()) == expected);
    }
    REQUIRE(sifted_subset_count(graph, 1000) == naive_subsets(graph).size());
  });
}

TEST_CASE("Sifting is right where the signatures rule out next to nothing") {
  for_samples(8, [](const Hypergraph& graph) {
    // With 32 twins, each vertex sets all bits of a signature.
    Lists<EdgeId, VertexId> members;
    constexpr std::uint32_t twins = 32;
    for (const EdgeId edge : graph.edges()) {
      for (const VertexId vertex : graph.members(edge)) {
        for (std::uint32_t twin = 0; twin < twins; ++twin)
          members.push(VertexId{raw(vertex) * twins + twin});
      }
      members.close();
    }
    const Hypergraph spread(graph.vertex_count() * twins, std::move(members));
    PairSink sink;
    REQUIRE(sifted_subsets(spread, sink, 1000) == graph.edge_count());
    REQUIRE(sorted_arcs(sink.take()) == naive_subsets(graph));
  });
}

TEST_CASE("Where sifting gives up, the automatic algorithm gives the rest") {
  // Runs of one length: each vertex has many holders, and few runs lie in another.
  std::vector<std::vector<std::uint32_t>> runs(700);
  for (std::uint32_t at = 0; at < runs.size(); ++at) {
    for (std::uint32_t vertex = at; vertex < at + (at % 50 == 49 ? 20 : 150); ++vertex)
      runs[at].push_back(vertex);
  }
  // Unused ids keep the matrix sparse.
  for (auto& run : runs) {
    for (std::uint32_t& vertex : run) vertex *= 64;
  }
  Random random(5);
  for (std::size_t at = 0; at < 60; ++at) runs.push_back(runs[at * 7]);
  random.shuffle(runs);
  for (const Hypergraph& graph : {Hypergraph::of(runs), generate({Shape::reduction, 20000})}) {
    PairSink sink;
    REQUIRE(sifted_subsets(graph, sink) < graph.edge_count());
    sink.take();
    REQUIRE_FALSE(subset_graph(graph, Algorithm::automatic, sink));
    const Pairs found = sorted_arcs(sink.take());
    baseline_subsets(graph, sink);
    CHECK(found == sorted_arcs(sink.take()));
  }
}

TEST_CASE("Where sifting gives up on many equal hyperedges, each copy gets its arcs") {
  const Hypergraph once = generate({Shape::reduction, 60000});
  Part thrice = whole_part(once);
  for (const EdgeId edge : once.edges()) thrice.edges.insert(thrice.edges.end(), 2, edge);
  const Hypergraph graph = induced(once, thrice);
  PairSink sink;
  REQUIRE(sifted_subsets(graph, sink) < graph.edge_count());
  sink.take();
  REQUIRE_FALSE(subset_graph(graph, Algorithm::automatic, sink));
  const Pairs found = sorted_arcs(sink.take());
  REQUIRE_FALSE(subset_graph(graph, Algorithm::general, sink));
  CHECK(found == sorted_arcs(sink.take()));
}

}  // namespace joinlab::test
