#include "joinlab/hypergraph/hypergraph.hpp"

#include <catch_amalgamated.hpp>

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

}  // namespace joinlab::test
