#include "joinlab/beta/lexical_order.hpp"

#include <catch_amalgamated.hpp>

#include "joinlab/beta/gamma_free.hpp"
#include "joinlab/generate/generate.hpp"
#include "joinlab/hypergraph/derived.hpp"
#include "support/naive_classes.hpp"
#include "support/samples.hpp"

namespace joinlab::test {

TEST_CASE("The order is doubly lexical for any hypergraph") {
  for_samples(30, [](const Hypergraph& graph) {
    REQUIRE(is_doubly_lexical(graph, doubly_lexical_order(graph)));
  });
}

TEST_CASE("The order is doubly lexical where one row meets hundreds of classes of columns") {
  Random random(2);
  std::vector<std::vector<std::uint32_t>> dense(400);
  for (auto& column : dense) {
    for (std::uint32_t row = 0; row < 40; ++row) {
      if (!random.one_in(3)) column.push_back(row);
    }
  }
  for (const Hypergraph& graph : {Hypergraph::of(dense), dual(Hypergraph::of(dense)),
                                  generate({.shape = Shape::general, .size = 1500})}) {
    CHECK(is_doubly_lexical(graph, doubly_lexical_order(graph)));
  }
}

TEST_CASE("A Γ is found in any order that has one") {
  Random random(4);
  for_samples(9, [&](const Hypergraph& graph) {
    Part order = analysed_part(graph);
    random.shuffle(order.vertices);
    random.shuffle(order.edges);
    const auto found = find_gamma_pattern(graph, order);
    REQUIRE(found.has_value() == has_gamma_pattern(graph, order));
    if (!found) return;
    const auto before = [](const auto& ids, auto first, auto second) {
      return std::find(ids.begin(), ids.end(), first) < std::find(ids.begin(), ids.end(), second);
    };
    REQUIRE((before(order.vertices, found->top, found->bottom) &&
             before(order.edges, found->left, found->right)));
    REQUIRE(has_gamma_pattern(graph, {{found->top, found->bottom}, {found->left, found->right}}));
  });
}

}  // namespace joinlab::test
