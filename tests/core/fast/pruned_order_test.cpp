#include "joinlab/fast/pruned_order.hpp"

#include <catch_amalgamated.hpp>

#include "joinlab/analysis/analysis.hpp"
#include "joinlab/beta/lexical_order.hpp"
#include "joinlab/generate/generate.hpp"
#include "support/naive_classes.hpp"
#include "support/samples.hpp"

namespace joinlab::test {

TEST_CASE("With its pendants and twins put back, an order is still doubly lexical") {
  const auto check = [](const Hypergraph& graph) {
    const auto [removals, stuck] = prune(graph);
    const Part inner = lift(doubly_lexical_order(induced(graph, stuck)), stuck);
    REQUIRE(is_doubly_lexical(graph, doubly_lexical_order_around(graph, removals, inner)));
  };
  for_samples(18, check);
  for (const Shape shape :
       {Shape::general, Shape::alpha, Shape::beta, Shape::gamma, Shape::interval, Shape::chain})
    check(generate({shape, 400}));
}

TEST_CASE("The witnesses that an analysis comes by hold") {
  for_samples(10, [](const Hypergraph& graph) {
    const Renumbered ordered = in_search_order(graph);
    KnownWitnesses known;
    const Analysis analysis = analyze_renumbered(ordered, known);
    for (const Class of : {Class::beta, Class::gamma, Class::interval}) {
      const std::optional<Witness>& witness = known.at(static_cast<std::size_t>(of));
      REQUIRE(analysis.is(of) == is_in(graph, of));
      REQUIRE((witness ? proves(ordered.graph, of, *witness) : !analysis.is(of)));
    }
    for (const Class of : {Class::alpha, Class::hypertree}) {
      const std::optional<Witness>& witness = known.at(static_cast<std::size_t>(of));
      REQUIRE((witness ? proves(ordered.graph, of, *witness) : !analysis.is(Class::beta)));
    }
  });
}

}  // namespace joinlab::test
