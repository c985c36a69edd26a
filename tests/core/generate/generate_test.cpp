#include "joinlab/generate/generate.hpp"

#include <catch_amalgamated.hpp>

#include "joinlab/analysis/analysis.hpp"
#include "joinlab/hypergraph/random.hpp"
#include "support/samples.hpp"

namespace joinlab::test {

TEST_CASE("Each generator stays in its class, and if strict out of the smaller ones") {
  struct Promise {
    Shape shape;
    std::vector<Class> inside;
    std::vector<Class> outside;
  };
  for (const Promise& promise :
       std::vector<Promise>{{Shape::general, {}, {Class::alpha}},
                            {Shape::alpha, {Class::alpha}, {Class::beta}},
                            {Shape::beta, {Class::beta}, {Class::gamma, Class::interval}},
                            {Shape::gamma, {Class::gamma}, {Class::berge, Class::interval}},
                            {Shape::interval, {Class::interval}, {Class::gamma}},
                            {Shape::star, {Class::berge, Class::interval}, {}},
                            {Shape::path, {Class::berge, Class::interval}, {}},
                            {Shape::chain, {Class::gamma, Class::interval}, {}},
                            {Shape::reduction, {Class::alpha, Class::hypertree}, {}}}) {
    for (std::uint64_t seed = 1; seed <= 30; ++seed) {
      const Recipe recipe{promise.shape, static_cast<std::size_t>(seed * seed),
                          Recipe::Measure::incidences, seed, seed % 3 != 0};
      CAPTURE(promise.shape, seed);
      const Analysis analysis = analyze(generate(recipe));
      for (const Class of : promise.inside) REQUIRE(analysis.is(of));
      for (const Class of : promise.outside) REQUIRE_FALSE((recipe.strict && analysis.is(of)));
      REQUIRE((promise.shape == Shape::general || analysis.components == 1));
    }
  }
}

TEST_CASE("Generators meet their size, and give the same hypergraph on every platform") {
  std::uint64_t digest = 0;
  for (std::size_t at = 0; at < shape_names.size(); ++at) {
    const auto shape = static_cast<Shape>(at);
    CAPTURE(shape_names.at(at));
    CHECK(generate({shape, 50, Recipe::Measure::hyperedges}).edge_count() == 50);
    const Hypergraph graph = generate({shape, 5000});
    CHECK(static_cast<double>(graph.size()) == Catch::Approx(5000).epsilon(0.03));
    CHECK_FALSE((graph == generate({.shape = shape, .size = 5000, .seed = 2})));
    for (const char character : describe(graph))
      digest = scramble(digest + static_cast<std::uint64_t>(character));
  }
  // The native and the wasm run both compare with this, and so does every later version.
  CHECK(digest == 0x83b2677074d83a2eULL);
  CHECK_THROWS_AS(generate({Shape::chain, 1'000'000, Recipe::Measure::hyperedges}),
                  std::invalid_argument);
}

}  // namespace joinlab::test
