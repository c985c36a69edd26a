#include <catch_amalgamated.hpp>

#include "joinlab/beta/beta_graphs.hpp"
#include "joinlab/interval/interval_graphs.hpp"
#include "support/naive.hpp"
#include "support/naive_classes.hpp"
#include "support/samples.hpp"

namespace joinlab::test {

TEST_CASE("Shuffled runs on a path are recognised, however they nest and repeat") {
  Random random(9);
  for (int round = 0; round < 3000; ++round) {
    std::vector<std::vector<std::uint32_t>> family(2 + random.below(round % 10 == 0 ? 80 : 14));
    for (std::uint32_t vertex = 1 + random.below(31); vertex-- > 0;) {
      const std::uint32_t first = random.below(family.size());
      const std::size_t end = std::min<std::size_t>(
          family.size(), first + 1 + random.below(1 + random.below(family.size())));
      for (std::size_t at = first; at < end; ++at) family[at].push_back(vertex);
    }
    const Hypergraph graph = shuffled(Hypergraph::of(family), random);
    INFO(describe(graph));
    REQUIRE(proves(graph, Class::interval, join_path(graph).value_or(JoinPath())));
  }
}

TEST_CASE("A separator in the middle of the path joins its two ends") {
  const Hypergraph graph = letters("abp abq acr acs");
  const JoinPath path{analysed_part(graph).edges};
  CHECK(collect_pairs([&](PairSink& sink) { interval_union_join(graph, path, sink); }).size() == 6);
  CHECK(collect_pairs([&](PairSink& sink) { printed_rule_edges(graph, path, sink); }).size() == 5);
}

TEST_CASE("An interval 2-section does not make an interval hypergraph") {
  CHECK_FALSE(is_interval(letters("abc a b c")));
}

TEST_CASE("The join path is no order for Algorithm 3, but rule (i) finds the arc") {
  const Hypergraph graph = letters("ab b");
  const Part order = analysed_part(graph);
  const Pairs arc{{EdgeId{1}, EdgeId{0}}};
  CHECK_FALSE(is_doubly_lexical(graph, order));
  CHECK(collect_pairs([&](PairSink& sink) { beta_subsets(graph, order, sink); }) != arc);
  CHECK(collect_pairs([&](PairSink& sink) { interval_subsets(graph, {order.edges}, sink); }) ==
        arc);
}

}  // namespace joinlab::test
