#include "joinlab/graphs/bags.hpp"

#include <bit>
#include <catch_amalgamated.hpp>

#include "joinlab/graphs/atoms.hpp"
#include "joinlab/graphs/cliques.hpp"
#include "joinlab/hypergraph/random.hpp"
#include "support/graphs.hpp"
#include "support/samples.hpp"

namespace joinlab::test {
namespace {

/// The best over all orders, by the set of the vertices that have gone.
std::size_t naive_treewidth(const SmallGraph& graph) {
  std::vector<int> best(graph.all() + 1, 99);
  best[0] = 0;
  for (Mask gone = 1; gone <= graph.all(); ++gone) {
    for (Mask last = 1; last <= gone; last *= 2) {
      if ((gone & last) == 0) continue;
      Mask reached = last;
      while (const Mask more = graph.neighbours_of(reached) & gone) reached |= more;
      best[gone] = std::min(
          best[gone], std::max(best[gone ^ last], std::popcount(graph.neighbours_of(reached))));
    }
  }
  return static_cast<std::size_t>(best.back());
}

/// Eliminates on sets, and checks that no vertex after the first `free` could have had less fill.
void require_least_fill(const Adjacency& graph, const Elimination& elimination, std::size_t free) {
  std::map<VertexId, std::set<VertexId>> left;
  for (const VertexId vertex : graph.ids())
    left[vertex] = {graph[vertex].begin(), graph[vertex].end()};
  const auto fill_of = [&](VertexId vertex) {
    std::size_t missing = 0;
    for (const VertexId a : left.at(vertex)) {
      for (const VertexId b : left.at(vertex)) missing += a < b && left.at(a).count(b) == 0 ? 1 : 0;
    }
    return missing;
  };
  for (const std::uint32_t at : elimination.neighbours.ids()) {
    const VertexId vertex = elimination.order[at];
    const auto near = elimination.neighbours[at];
    REQUIRE(std::set(near.begin(), near.end()) == left.at(vertex));
    const std::size_t fill = at < free ? 0 : fill_of(vertex);
    REQUIRE((fill == 0 || std::all_of(left.begin(), left.end(), [&](const auto& other) {
               return fill_of(other.first) >= fill;
             })));
    for (const VertexId other : near) {
      left[other].insert(near.begin(), near.end());
      left[other].erase(other);
      left[other].erase(vertex);
    }
    left.erase(vertex);
  }
  REQUIRE(left.empty());
}

}  // namespace

TEST_CASE("The bags are a tree decomposition, and the treewidth lies between their two bounds") {
  for_graphs(5, [](const SmallGraph& graph) {
    const Bags found = bags(graph.adjacency());
    REQUIRE(is_decomposition(graph, found.decomposition));
    const std::size_t treewidth = naive_treewidth(graph);
    REQUIRE(found.lower_bound.width <= treewidth);
    REQUIRE(treewidth <= found.decomposition.width());
    if (perfect_elimination(graph.adjacency())) REQUIRE(found.is_known_optimal());

    const auto& minor = found.lower_bound.minor;
    REQUIRE(std::cmp_equal(std::popcount(mask_of(minor.values())), minor.total()));
    REQUIRE((minor.size() > 0 || graph.near.empty()));
    for (const std::uint32_t set : minor.ids()) {
      REQUIRE(graph.is_connected(mask_of(minor[set])));
      std::size_t degree = 0;
      for (const std::uint32_t other : minor.ids())
        degree += (graph.neighbours_of(mask_of(minor[set])) & mask_of(minor[other])) != 0 ? 1 : 0;
      REQUIRE(degree >= found.lower_bound.width);
    }
  });
}

TEST_CASE("After the vertices that are put first, each has the least fill") {
  Random random(4);
  for (int round = 0; round < 30; ++round) {
    // Large enough for vertices with lists, vertices with rows of bits, and rows of two words.
    const std::uint32_t count = 5 + random.below(80);
    std::vector<std::vector<std::uint32_t>> edges{{count - 1}};
    for (std::uint32_t edge = count + random.below(count); edge > 0; --edge)
      edges.push_back({random.below(count), random.below(count)});
    const Adjacency graph = adjacency_of(Hypergraph::of(edges));
    const std::vector start{VertexId{3}, VertexId{0}};
    const Elimination elimination = least_fill(graph, round % 2 == 0 ? count : 0, start);
    REQUIRE(std::equal(start.begin(), start.end(), elimination.order.begin()));
    require_least_fill(graph, elimination, start.size());
  }
  const Adjacency pair = adjacency_of(Hypergraph::of({{0, 1}}));
  CHECK_THROWS_AS(least_fill(pair, 0, std::array{VertexId{2}}), std::invalid_argument);
  CHECK_THROWS_AS(least_fill(pair, 0, std::array{VertexId{1}, VertexId{1}}), std::invalid_argument);
}

TEST_CASE("The searches for atoms and bags tell their progress up to the last vertex") {
  const Adjacency ring = adjacency_of(letters("ab bc cd de ea"));
  std::vector<std::size_t> told;
  const Progress note = [&](std::size_t done, std::size_t count) {
    REQUIRE(count == 5);
    if (told.empty() || told.back() != done) told.push_back(done);
  };
  atoms(ring, nullptr, note);
  CHECK(told == std::vector<std::size_t>{1, 2, 3, 4, 5});
  told.clear();
  bags(ring, nullptr, note);
  CHECK(told == std::vector<std::size_t>{0, 1, 2, 3, 4, 5});
}

}  // namespace joinlab::test
