#include "joinlab/alpha/join_tree.hpp"

#include <catch_amalgamated.hpp>

#include "joinlab/alpha/deep_join_tree.hpp"
#include "support/naive.hpp"
#include "support/samples.hpp"
#include "support/witnesses.hpp"

namespace joinlab::test {

TEST_CASE("The search finds a join forest exactly if some forest is one") {
  for_samples(6, [](const Hypergraph& graph) {
    REQUIRE(is_alpha_acyclic(graph) == !all_join_forests(graph).empty());
  });
}

TEST_CASE("Each hypergraph gets either a join forest or an obstruction") {
  for_samples(16, [](const Hypergraph& graph) {
    const auto forest = join_tree(graph);
    const auto obstruction = alpha_obstruction(graph);
    REQUIRE(forest.has_value() == naive_alpha(masks_of(graph)));
    REQUIRE(forest.has_value() != obstruction.has_value());
    REQUIRE((forest ? is_join_forest(graph, *forest) : is_obstruction(graph, *obstruction)));
  });
}

TEST_CASE("A wheel's rim and the faces of a simplex are found whole") {
  const auto rim = alpha_obstruction(letters("abz bcz cdz dez eaz")).value();
  CHECK(rim.kind == AlphaObstruction::Kind::chordless_cycle);
  CHECK(rim.part.vertices.size() == 5);
  const auto faces = alpha_obstruction(letters("abc abd acd bcd")).value();
  CHECK(faces.kind == AlphaObstruction::Kind::uncovered_clique);
  CHECK(faces.part.vertices.size() == 4);
}

TEST_CASE("A deep tree is a join tree, from any root") {
  for_samples(12, [](const Hypergraph& graph) {
    const auto forest = join_tree(graph);
    if (!forest || forest->order.empty()) return;
    const JoinForest deep = deep_join_tree(graph, *forest);
    REQUIRE(is_join_forest(graph, deep));
    const JoinForest turned = rooted_forest(graph, deep.edges(), deep.order.back());
    REQUIRE(turned.is_root(deep.order.back()));
    REQUIRE(sorted_edges(turned.edges()) == sorted_edges(deep.edges()));
    REQUIRE(is_join_forest(graph, turned));
  });
}

TEST_CASE("The deep tree of a star is a path") {
  const Hypergraph star = letters("ab ac ad ae");
  const auto children = deep_join_tree(star, join_tree(star).value()).children();
  for (const EdgeId edge : star.edges()) CHECK(children[edge].size() <= 1);
}

TEST_CASE("Tree edges that close a cycle are refused") {
  const Pairs ring{{EdgeId{0}, EdgeId{1}}, {EdgeId{1}, EdgeId{2}}, {EdgeId{2}, EdgeId{0}}};
  CHECK_THROWS_AS(rooted_forest(letters("ab ac ad"), ring), std::invalid_argument);
}

}  // namespace joinlab::test
