#include "joinlab/formats/hypertree_file.hpp"

#include <catch_amalgamated.hpp>

#include "joinlab/formats/read.hpp"
#include "joinlab/widths/hypertree_width.hpp"
#include "support/naive_widths.hpp"

namespace joinlab::test {

using Catch::Matchers::ContainsSubstring;

TEST_CASE("An .htd file reads back as the same decomposition, with names or with numbers") {
  const NamedHypergraph named =
      read_hypergraph(GENERATE("R: a b\nS: b c\nT: c d\nU: d e\nV: e a x",
                               "p htd 5 5\n3 5 4\n1 4 3\n2 3 2\n5 2 1\n4 1 5",
                               "R: 0 1\nS: 1 2\nT: 2 3\nU: 3 0"))
          .hypergraph;
  Budget budget;
  const Hypertree tree = hypertree_width(named.graph, budget).tree;
  std::string text;
  write_htd(named, tree, [&](std::string_view line) { text += line; });
  REQUIRE(is_decomposition_file("c a comment\r\n" + text));
  const GivenHypertree given = read_hypertree(named, text);
  CHECK(given.has_covers);
  CHECK(given.tree.nodes.size() == tree.nodes.size());
  CHECK(given.tree.width() == 2);
  CHECK(failing_condition(named.graph, given.tree) == 0);
}

TEST_CASE(
    "The root of an .htd file is the bag that is nobody's child, and weights may be fractions") {
  const NamedHypergraph named = read_hypergraph("a b\nb c\nc a").hypergraph;
  const GivenHypertree given = read_hypertree(
      named,
      "s htd 2 2 3 3\nb 1 1\nb 2 1 2 3\n2 1\nw 1 1 1\nw 1 2 0\nw 2 1 0.5\nw 2 2 1/2\nw 2 3 0.50\n");
  CHECK(given.bag_names == std::vector<std::string>{"B2", "B1"});
  CHECK(given.tree.width().text() == "3/2");
}

TEST_CASE("Bags with names hang on a join tree if they have one") {
  const NamedHypergraph named = read_hypergraph("a b\nb c\nc d\nd e\ne a").hypergraph;
  const GivenHypertree given = read_hypertree(named, "X: a b c\nY: a d e\nZ: a c d");
  CHECK(given.bag_names == std::vector<std::string>{"X", "Z", "Y"});
  CHECK_FALSE(given.has_covers);
  CHECK(failing_condition(named.graph, given.tree) == 3);
}

TEST_CASE("A decomposition that does not fit its hypergraph is refused with the cause") {
  const auto [text, cause] = GENERATE(
      table<std::string, std::string>({{"X: a z", "“z”, and the hypergraph has no such vertex"},
                                       {"s td 1 1 9\nb 1 9", "“9”"},
                                       {"s td 2 1 3\nb 1 1\nb 2 2", "do not connect"},
                                       {"s td 2 1 3\nb 1 1\nb 2 2\n1 2\n2 1", "close a cycle"},
                                       {"s htd 1 1 3 2\nb 1 1\nw 1 3 1", "only 2 hyperedges"},
                                       {"s htd 1 1 3 2\nb 1 1\nw 1 1 2", "a weight from 0 to 1"},
                                       {"", "from 1 to 5,000 bags"}}));
  CHECK_THROWS_WITH(read_hypertree(read_hypergraph("a b\nb c").hypergraph, text),
                    ContainsSubstring(cause));
}

}  // namespace joinlab::test
