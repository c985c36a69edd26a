#include "joinlab/fast/order_forests.hpp"

#include <catch_amalgamated.hpp>

#include "joinlab/beta/gamma_free.hpp"
#include "joinlab/generate/generate.hpp"
#include "support/naive_classes.hpp"
#include "support/samples.hpp"

namespace joinlab::test {

TEST_CASE("An order with no Γ gives a join forest and a host forest") {
  const auto check = [](const Hypergraph& graph) {
    const std::optional<Part> order = gamma_free_order(graph);
    if (!order) return;
    REQUIRE(proves(graph, Class::alpha, join_forest_of_order(graph, *order)));
    REQUIRE(proves(graph, Class::hypertree, HostForest{host_forest_of_order(graph, *order)}));
  };
  for_samples(10, check);
  for (const Shape shape : {Shape::beta, Shape::gamma, Shape::interval, Shape::star, Shape::chain})
    check(generate({shape, 400}));
}

}  // namespace joinlab::test
