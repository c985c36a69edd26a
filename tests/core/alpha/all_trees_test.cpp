#include <catch_amalgamated.hpp>

#include "joinlab/alpha/join_tree.hpp"
#include "joinlab/alpha/join_tree_count.hpp"
#include "joinlab/alpha/pair_witness.hpp"
#include "joinlab/analysis/result_graphs.hpp"
#include "joinlab/generate/generate.hpp"
#include "support/naive.hpp"
#include "support/samples.hpp"

namespace joinlab::test {
namespace {

std::string count_for_star(std::size_t leaves, std::size_t most_digits = 10000) {
  const auto cuts = cuts_of(generate({Shape::star, leaves, Recipe::Measure::hyperedges}));
  return cuts ? join_tree_count(*cuts, most_digits) : "";
}

bool gets_round(const Hypergraph& graph, const Part& path, EdgeId first, EdgeId second) {
  if (path.edges.size() != path.vertices.size() + 1) return false;
  for (std::size_t at = 0; at < path.vertices.size(); ++at) {
    const auto holds = [&](EdgeId edge) { return graph.holds(edge, path.vertices[at]); };
    if (!holds(path.edges[at]) || !holds(path.edges[at + 1]) || (holds(first) && holds(second)))
      return false;
  }
  return path.edges.front() == first && path.edges.back() == second;
}

}  // namespace

TEST_CASE("The codes list every join tree once, and the count is their number") {
  for_samples(6, [](const Hypergraph& graph) {
    const auto cuts = cuts_of(graph);
    if (!cuts) return;
    const std::set<Pairs> expected = all_join_forests(graph);
    const auto radices = code_radices(*cuts);
    std::vector<Pairs> listed;
    TreeCode code(radices.size());
    do {
      listed.push_back(sorted_edges(join_tree_edges(*cuts, code)));
      const auto forest = as_join_forest(graph, listed.back());
      REQUIRE((forest && code_of(*cuts, *forest) == code));
    } while (next_code(code, radices));
    std::sort(listed.begin(), listed.end());
    REQUIRE(listed == std::vector(expected.begin(), expected.end()));
    REQUIRE(join_tree_count(*cuts) == std::to_string(expected.size()));
    REQUIRE_FALSE(previous_code(code, radices));
    REQUIRE(code_number(code, radices) == std::to_string(expected.size()));
  });
}

TEST_CASE("A second join tree is found exactly where there is one") {
  for_samples(6, [](const Hypergraph& graph) {
    const auto cuts = cuts_of(graph);
    const auto forest = join_tree(graph);
    if (!cuts || !forest) return;
    const auto edge = edge_of_another_tree(*cuts);
    REQUIRE(edge.has_value() == (all_join_forests(graph).size() > 1));
    if (!edge) return;
    const auto second =
        std::get<JoinForest>(explain_pair(graph, *forest, edge->first, edge->second));
    REQUIRE(is_join_forest(graph, second));
    REQUIRE(sorted_edges(second.edges()) != sorted_edges(forest->edges()));
  });
}

TEST_CASE("Each pair gets a join tree that holds it, or a path round its intersection") {
  for_samples(9, [](const Hypergraph& graph) {
    const auto forest = join_tree(graph);
    if (!forest) return;
    const auto masks = masks_of(graph);
    for (const EdgeId first : graph.edges()) {
      for (const EdgeId second : graph.edges()) {
        if (first == second) continue;
        const bool is_right = match(
            explain_pair(graph, *forest, first, second),
            [&](const JoinForest& tree) {
              return is_join_forest(graph, tree) &&
                     (tree.parent[first] == second || tree.parent[second] == first);
            },
            [&](const Detour& detour) { return gets_round(graph, detour.path, first, second); },
            [&](Disjoint /*verdict*/) { return (masks[raw(first)] & masks[raw(second)]) == 0; });
        if (!is_right) FAIL("pair " << raw(first) << ", " << raw(second));
      }
    }
    SUCCEED();
  });
}

TEST_CASE("Random join trees are uniform") {
  const Hypergraph graph = letters("abc bcd bce cef cg");
  const auto cuts = cuts_of(graph);
  if (!cuts) throw std::logic_error("the sample is cyclic");
  Random random(1);
  std::map<Pairs, int> draws;
  for (int round = 0; round < 12000; ++round) {
    ++draws[sorted_edges(join_tree_edges(*cuts, random_code(code_radices(*cuts), random)))];
  }
  double chi_square = 0;
  for (const auto& [tree, count] : draws) chi_square += (count - 1000.0) * (count - 1000.0) / 1000;
  CHECK(draws.size() == 12);
  CHECK(chi_square < 31.3);  // The 99.9th percentile for 11 degrees of freedom.
  CHECK_THROWS_AS(join_tree_edges(*cuts, {9, 9}), std::invalid_argument);
}

TEST_CASE("A star has Cayley's number of join trees, exact up to the limit of digits") {
  CHECK(count_for_star(25) == "142108547152020037174224853515625");
  CHECK(count_for_star(25, 32) == "1.42109e+32");
  CHECK(count_for_star(1000) == "1" + std::string(2994, '0'));
  CHECK(count_for_star(10000) == "1.00000e+39992");
}

}  // namespace joinlab::test
