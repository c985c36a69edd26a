#include <catch_amalgamated.hpp>

#include "joinlab/alpha/join_tree_count.hpp"
#include "joinlab/analysis/analysis.hpp"
#include "joinlab/analysis/result_graphs.hpp"
#include "joinlab/gamma/bachman.hpp"
#include "joinlab/generate/generate.hpp"
#include "joinlab/hypergraph/incidence_search.hpp"
#include "joinlab/hypergraph/search_order.hpp"
#include "support/samples.hpp"

namespace joinlab::test {
namespace {

void check_against_single_tests(const Hypergraph& graph) {
  const Analysis found = analyze(graph);
  for (const Class of : all_classes) REQUIRE(found.is(of) == is_in(graph, of));
  REQUIRE(classify(graph) == found.classes);
  REQUIRE(found.components == component_count(graph));
  REQUIRE(found.vertices + found.hyperedges == analysed_part(graph).size());
  REQUIRE(found.subset_edges == std::get<0>(count_subsets(graph, Algorithm::general)));
  const auto cuts = cuts_of(graph);
  REQUIRE(found.union_join_edges ==
          (cuts ? std::optional(union_join_edge_count(*cuts)) : std::nullopt));
  REQUIRE(found.join_trees == (cuts ? std::optional(join_tree_count(*cuts)) : std::nullopt));
  REQUIRE(found.bachman_nodes ==
          (found.is(Class::gamma) ? std::optional(bachman_diagram(graph, prune(graph)).node_count)
                                  : std::nullopt));
}

}  // namespace

TEST_CASE("The analysis agrees with the single tests on the hypergraph's own ids") {
  for_samples(10, check_against_single_tests);
}

TEST_CASE("The analysis finds an obstruction that lies in its sample, and one far from it") {
  const Shape shape = GENERATE(Shape::general, Shape::alpha, Shape::beta, Shape::gamma,
                               Shape::interval, Shape::path);
  const Hypergraph large = generate({shape, 3000});
  for (const char* words : {"a", "ab bc ac", "abc ab bc ac", "abc ab bc", "ab ac ad be cf dg"}) {
    CAPTURE(shape, words);
    const Hypergraph small = letters(words);
    auto members = large.all_members();
    for (const EdgeId edge : small.edges()) {
      for (const VertexId vertex : small.members(edge))
        members.push(id_at<VertexId>(large.vertex_count() + raw(vertex)));
      members.close();
    }
    check_against_single_tests({large.vertex_count() + small.vertex_count(), std::move(members)});
  }
}

TEST_CASE("Each finding is told once, in order, and does not change later") {
  const Hypergraph graph = letters(GENERATE("abc ad bc cef", "ab bc ac", "abc ab bc"));
  const Analysis whole = analyze(graph);
  int told = 0;
  analyze_in_steps(graph, [&](const Analysis& so_far, Finding latest) {
    CHECK(static_cast<int>(latest) == told++);
    for (const Class of : all_classes) {
      if (finding_of(of) <= latest) CHECK(so_far.is(of) == whole.is(of));
    }
    if (latest >= Finding::alpha) CHECK(so_far.join_trees == whole.join_trees);
    if (latest >= Finding::gamma) CHECK(so_far.bachman_nodes == whole.bachman_nodes);
    if (latest == Finding::subset_edges) CHECK(so_far.subset_edges == whole.subset_edges);
  });
  CHECK(told == 7);
}

TEST_CASE("The search order renames each incidence, and loses none") {
  for_samples(10, [](const Hypergraph& graph) {
    const Renumbered ordered = in_search_order(graph);
    REQUIRE(ordered.graph == induced(graph, ordered.former));
    REQUIRE(ordered.graph.size() == graph.size());
    REQUIRE(ordered.former.size() == analysed_part(graph).size());
  });
}

TEST_CASE("The first failing count is found without trying a far larger one") {
  for (std::size_t first = 1; first <= 300; ++first) {
    REQUIRE(first_failing(300, [&](std::size_t count) {
              REQUIRE(count <= std::max<std::size_t>(2 * first, 16));
              return count >= first;
            }) == first);
  }
}

}  // namespace joinlab::test
