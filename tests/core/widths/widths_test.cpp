#include "joinlab/widths/widths.hpp"

#include <catch_amalgamated.hpp>

#include "joinlab/widths/generalized_width.hpp"
#include "joinlab/widths/hypertree_check.hpp"
#include "joinlab/widths/hypertree_width.hpp"
#include "support/naive_widths.hpp"
#include "support/samples.hpp"

namespace joinlab::test {
namespace {

constexpr std::array width_searches{hypertree_width, generalized_hypertree_width,
                                    fractional_hypertree_width};
/// Adler's example of a hypergraph whose generalized width is the smaller one.
constexpr const char* adler = "abi bcj cd dei efj fgi ghj ah";

void require_witness(const Hypergraph& graph, const Width& width, std::size_t search) {
  const int failing = failing_condition(graph, width.tree);
  REQUIRE((failing == 0 || (failing == 4 && search > 0)));
  REQUIRE(width.tree.width() == width.bounds.upper);
  for (const Hypertree::Node& node : width.tree.nodes) {
    const bool is_whole = std::all_of(node.cover.begin(), node.cover.end(),
                                      [](const auto& entry) { return entry.second == 1; });
    REQUIRE((is_whole || search == 2));
  }
}

void require_naive_widths(const Hypergraph& graph) {
  INFO(describe(graph));
  const std::vector<Mask> edges = masks_of(graph);
  const std::array expected{Fraction::of_count(naive_hypertree_width(edges)),
                            naive_width(edges, false), naive_width(edges, true)};
  for (std::size_t search = 0; search < width_searches.size(); ++search) {
    CAPTURE(search);
    Budget budget;
    const Width width = width_searches.at(search)(graph, budget);
    REQUIRE(width.bounds.lower.text() == expected.at(search).text());
    REQUIRE(width.bounds.is_exact());
    require_witness(graph, width, search);
  }
}

Hypergraph cycle_with_tail(std::uint32_t length, std::uint32_t tail) {
  std::vector<std::vector<std::uint32_t>> edges{{0, length - 1}};
  for (std::uint32_t at = 1; at < length + tail; ++at) edges.push_back({at - 1, at});
  return Hypergraph::of(edges);
}

}  // namespace

TEST_CASE("All three widths are those of the definitions") {
  Random random(8);
  for (const char* words : {"", "-", "a", "ab - bc ca", "ab bc ca xy yz"})
    require_naive_widths(letters(words));
  for (int round = 0; round < 200; ++round)
    require_naive_widths(
        random_tangle(random, 4 + random.below(5), 3 + random.below(8), 2 + random.below(3)));
}

TEST_CASE(
    "Near Adler's hypergraph, the special condition costs a hyperedge, or a subset saves it") {
  Random random(9);
  int gaps = 0;
  for (int round = 0; round < 60; ++round) {
    std::string words = std::string(adler) + " ";
    for (std::uint32_t count = 1 + random.below(3); count > 0; --count)
      words += static_cast<char>('a' + random.below(12));
    const Hypergraph graph = shuffled(letters(words), random);
    INFO(words);
    const Widths widths = widths_of(graph);
    REQUIRE(widths.are_widths_exact());
    REQUIRE(widths.hypertree.bounds.upper ==
            Fraction::of_count(naive_hypertree_width(masks_of(graph))));
    require_witness(graph, widths.hypertree, 0);
    require_witness(graph, widths.generalized, 1);
    gaps += widths.generalized.bounds.upper < widths.hypertree.bounds.upper ? 1 : 0;
  }
  CHECK((gaps > 5 && gaps < 60));
}

TEST_CASE("Ears, twins and lone vertices come back into a decomposition") {
  Random random(10);
  for (int round = 0; round < 500; ++round) {
    const Hypergraph graph =
        round % 2 == 0 ? random_sample(random, 12) : random_tangle(random, 30, 11, 5);
    INFO(describe(graph));
    const Widths widths = widths_of(graph);
    REQUIRE(widths.are_widths_exact());
    require_witness(graph, widths.hypertree, 0);
    require_witness(graph, widths.generalized, 1);
    require_witness(graph, widths.fractional, 2);
  }
}

TEST_CASE("Past its budget, a decomposition is still one, and its bounds hold the width") {
  Random random(11);
  int open = 0;
  for (int round = 0; round < 60; ++round) {
    const Hypergraph graph = random_tangle(random, 11, 18, 3);
    INFO(describe(graph));
    for (std::size_t search = 0; search < width_searches.size(); ++search) {
      Budget plenty;
      Budget little(std::uint64_t{1} << random.below(22));
      const Fraction exact = width_searches.at(search)(graph, plenty).bounds.upper;
      const Width width = width_searches.at(search)(graph, little);
      REQUIRE((width.bounds.lower <= exact && exact <= width.bounds.upper));
      require_witness(graph, width, search);
      open += width.bounds.is_exact() ? 0 : 1;
    }
  }
  CHECK(open > 30);
}

TEST_CASE("Long cycles have the width 2, with sets of every size and past the largest") {
  const auto [length, tail] = GENERATE(
      table<std::uint32_t, std::uint32_t>({{60, 0}, {200, 9}, {300, 0}, {1100, 0}, {5, 4200}}));
  const Hypergraph graph = cycle_with_tail(length, tail);
  Budget budget;
  const Width width = hypertree_width(graph, budget);
  CHECK((width.bounds.is_exact() && width.bounds.upper == 2));
  CHECK_FALSE((edge_in_no_bag(graph, width.tree) || broken_subtree(graph, width.tree) ||
               skipped_vertex(graph, width.tree)));
}

TEST_CASE("The check of a damaged decomposition names the first condition that fails") {
  Random random(12);
  std::set<int> seen;
  for (int round = 0; round < 600; ++round) {
    const Hypergraph graph = random_tangle(random, 9, 9, 3);
    Budget budget;
    Hypertree tree = hypertree_width(graph, budget).tree;
    Hypertree::Node& node = tree.nodes[random.below(tree.nodes.size())];
    std::set<VertexId> bag(node.bag.begin(), node.bag.end());
    const VertexId vertex{random.below(graph.vertex_count())};
    if (round % 2 == 0 && bag.erase(vertex) == 0) bag.insert(vertex);
    node.bag = {bag.begin(), bag.end()};
    if (round % 2 == 1) node.cover.emplace_back(EdgeId{random.below(graph.edge_count())}, 1);
    const std::optional<BrokenSubtree> broken = broken_subtree(graph, tree);
    const int found = edge_in_no_bag(graph, tree)     ? 1
                      : broken                        ? 2
                      : uncovered_vertex(graph, tree) ? 3
                      : skipped_vertex(graph, tree)   ? 4
                                                      : 0;
    REQUIRE(found == failing_condition(graph, tree));
    seen.insert(found);
    for (std::size_t at = 0; broken && at < broken->path.size(); ++at) {
      const std::vector<VertexId>& own = tree.nodes[broken->path[at]].bag;
      REQUIRE(std::count(own.begin(), own.end(), broken->vertex) ==
              (at == 0 || at + 1 == broken->path.size() ? 1 : 0));
    }
  }
  CHECK(seen.size() == 5);
}

}  // namespace joinlab::test
