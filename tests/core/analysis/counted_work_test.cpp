#include "joinlab/analysis/counted_work.hpp"

#include <catch_amalgamated.hpp>
#include <cmath>

#include "joinlab/analysis/result_graphs.hpp"
#include "joinlab/generate/generate.hpp"
#include "support/samples.hpp"

namespace joinlab::test {
namespace {

/// Of the work against N + |G| on log-log axes, from that size to four times as much.
double work_slope(Shape shape, std::size_t size, bool of_subsets, Contender contender) {
  const auto point = [&](std::size_t incidences) {
    const Hypergraph graph = generate({shape, incidences});
    const auto edges = (of_subsets ? count_subsets : count_union_join)(graph, Algorithm::automatic);
    const std::uint64_t work = (of_subsets ? subsets_work : union_join_work)(graph, contender);
    return std::pair(std::log(static_cast<double>(graph.size() + std::get<std::uint64_t>(edges))),
                     std::log(static_cast<double>(work)));
  };
  const auto [small_size, small_work] = point(size);
  const auto [large_size, large_work] = point(4 * size);
  return (large_work - small_work) / (large_size - small_size);
}

}  // namespace

TEST_CASE("On the star, Algorithm 2 has the slope 1 with Algorithm 1, and 1.5 without") {
  CHECK(work_slope(Shape::star, 128, false, Contender::general) == Catch::Approx(1).margin(0.06));
  CHECK(work_slope(Shape::star, 128, false, Contender::without_rehanging) ==
        Catch::Approx(1.5).margin(0.06));
}

TEST_CASE(
    "The algorithms of the special classes have the slope 1, and the baseline a steeper one") {
  const bool of_subsets = GENERATE(false, true);
  for (const auto& [shape, contender] : {std::pair(Shape::beta, Contender::beta),
                                         {Shape::gamma, Contender::gamma},
                                         {Shape::interval, Contender::interval}}) {
    CHECK(work_slope(shape, 1000, of_subsets, contender) == Catch::Approx(1).margin(0.15));
    CHECK(work_slope(shape, 1000, of_subsets, Contender::baseline) > 1.4);
  }
}

TEST_CASE("The subset baseline looks at each hyperedge's vertices once for each other hyperedge") {
  CHECK(subsets_work(letters("abc ab cd"), Contender::baseline) == 2 * 7);
}

}  // namespace joinlab::test
