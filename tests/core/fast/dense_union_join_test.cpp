#include "joinlab/fast/dense_union_join.hpp"

#include <catch_amalgamated.hpp>

#include "joinlab/hypergraph/bit_matrix.hpp"
#include "support/naive.hpp"
#include "support/samples.hpp"

namespace joinlab::test {

TEST_CASE("On rows of bits, the union join graph has just the separated pairs") {
  Random random(3);
  int taken = 0;
  for (int round = 0; round < 150; ++round) {
    const Hypergraph sample = random_sample(random, 70);
    // Twins of each vertex change no edge, and fill several words.
    std::vector<std::vector<std::uint32_t>> family(sample.edge_count());
    for (const EdgeId edge : sample.edges()) {
      for (const VertexId vertex : sample.members(edge)) {
        for (std::uint32_t twin = 0; twin < 5; ++twin)
          family[raw(edge)].push_back(raw(vertex) + 32 * twin);
      }
    }
    const Hypergraph graph = Hypergraph::of(family);
    INFO(describe(sample));
    PairSink sink;
    const bool done = dense_union_join(graph, sink, round % 10 == 0 ? 1 : 1000);
    REQUIRE((!done || naive_alpha(masks_of(sample))));
    REQUIRE(sorted_edges(sink.take()) == (done ? separated_pairs(sample) : Pairs()));
    taken += done ? 1 : 0;
  }
  CHECK(taken > 20);
}

TEST_CASE("A dense hypergraph has sorted lists both ways, with no vertex twice") {
  Random random(4);
  for (int round = 0; round < 20; ++round) {
    const std::uint32_t vertices = 40 + random.below(160);
    std::vector<std::vector<std::uint32_t>> family(32 + random.below(170));
    std::vector<std::set<EdgeId>> holders(vertices);
    for (std::size_t edge = 0; edge < family.size(); ++edge) {
      for (auto size = random.below(vertices); size > 0; --size) {
        family[edge].push_back(random.below(vertices));
        holders[family[edge].back()].insert(id_at<EdgeId>(edge));
      }
    }
    const Hypergraph graph = Hypergraph::of(family);
    REQUIRE(is_dense(graph.edge_count(), graph.vertex_count(), graph.size()));
    const auto same = [](auto list, const auto& set) {
      return std::equal(list.begin(), list.end(), set.begin(), set.end(),
                        [](auto a, auto b) { return raw(a) == raw(b); });
    };
    for (const EdgeId edge : graph.edges())
      REQUIRE(
          same(graph.members(edge), std::set(family[raw(edge)].begin(), family[raw(edge)].end())));
    for (const VertexId vertex : graph.vertices())
      REQUIRE(same(graph.holders(vertex), holders[raw(vertex)]));
  }
}

}  // namespace joinlab::test
