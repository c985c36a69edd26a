#include "joinlab/hypergraph/hypergraph.hpp"

#include <catch_amalgamated.hpp>
#include <map>

#include "joinlab/hypergraph/equal_edges.hpp"
#include "joinlab/hypergraph/names.hpp"
#include "support/naive.hpp"
#include "support/samples.hpp"

namespace joinlab::test {

TEST_CASE("A vertex listed twice counts once, and lists come out ascending") {
  const Hypergraph graph = Hypergraph::of({{2, 0, 2}, {}, {2}});
  CHECK(graph == letters("ac - c"));
  CHECK(graph.size() == 3);
  CHECK(graph.members(EdgeId{0}).front() == VertexId{0});
  CHECK(graph.holders(VertexId{1}).empty());
  CHECK(graph.holders(VertexId{2}).size() == 2);
}

TEST_CASE("A vertex beyond the vertex count is refused") {
  Lists<EdgeId, VertexId> members;
  members.add(std::vector{VertexId{3}});
  CHECK_THROWS_AS(Hypergraph(3, members), std::invalid_argument);
}

TEST_CASE("Equal hyperedges, and only those, share a group") {
  for_samples(12, [](const Hypergraph& graph) {
    std::vector<EdgeId> all;
    std::map<Mask, std::vector<EdgeId>> expected;
    for (const EdgeId edge : graph.edges()) {
      all.push_back(edge);
      expected[mask_of(graph.members(edge))].push_back(edge);
    }
    expected.erase(0);
    const auto [distinct, copies] = equal_edges(graph, all);
    REQUIRE(distinct.edge_count() == expected.size());
    for (const EdgeId group : distinct.edges()) {
      REQUIRE(std::vector(copies[group].begin(), copies[group].end()) ==
              expected[mask_of(distinct.members(group))]);
    }
  });
}

TEST_CASE("Names keep their ids while the table grows") {
  Names<VertexId> names;
  for (std::uint32_t at = 0; at < 1000; ++at)
    REQUIRE(names.intern(std::to_string(at)) == VertexId{at});
  CHECK(names.intern("17") == VertexId{17});
  CHECK(names[VertexId{999}] == "999");
  CHECK(names.find("1000") == none<VertexId>);
}

TEST_CASE("Numbered names get the ids that a plain map gives them") {
  const std::vector<std::string> stems{"v", "", "v0", "w", "vertex_number_", "0", "é"};
  const std::vector<std::string> tails{"", "", "", "", "x", "00000000000"};
  Random random(2);
  for (std::size_t round = 0; round < 3 * stems.size(); ++round) {
    Names<VertexId> names(round % 3 * 100);
    std::map<std::string, VertexId> naive;
    for (int batch = 0; batch < 8; ++batch) {
      std::vector<std::string> some(1 + random.below(150));
      for (std::string& name : some) {
        name = random.one_in(2) ? stems[round / 3] : random.pick(stems);
        if (!random.one_in(20)) name += std::to_string(random.below(250)) + random.pick(tails);
        REQUIRE(names.find(name) == (naive.count(name) != 0 ? naive[name] : none<VertexId>));
      }
      std::vector<VertexId> ids(some.size());
      names.intern_all(std::vector<std::string_view>(some.begin(), some.end()), ids.data());
      for (std::size_t at = 0; at < some.size(); ++at) {
        REQUIRE(ids[at] == naive.emplace(some[at], id_at<VertexId>(naive.size())).first->second);
        REQUIRE(names[ids[at]] == some[at]);
      }
    }
  }
}

}  // namespace joinlab::test
