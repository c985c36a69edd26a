#include "joinlab/fast/nest_points.hpp"

#include <catch_amalgamated.hpp>

#include "joinlab/beta/gamma_free.hpp"
#include "joinlab/generate/generate.hpp"
#include "support/samples.hpp"

namespace joinlab::test {

TEST_CASE("Nest points empty just the hypergraphs that have an order with no Γ") {
  const auto check = [](const Hypergraph& graph) {
    const bool expected = is_beta_acyclic(graph);
    for (const std::uint32_t patience : {0U, 1U, 1000U})
      REQUIRE(empties_by_nest_points(graph, patience) == expected);
  };
  for_samples(14, check);
  for (const Shape shape : {Shape::alpha, Shape::beta, Shape::gamma, Shape::interval})
    check(generate({shape, 3000}));
}

}  // namespace joinlab::test
