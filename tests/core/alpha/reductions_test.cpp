#include <catch_amalgamated.hpp>

#include "joinlab/alpha/gyo.hpp"
#include "joinlab/alpha/join_tree.hpp"
#include "joinlab/alpha/sperner.hpp"
#include "joinlab/hypergraph/derived.hpp"
#include "support/naive.hpp"
#include "support/naive_classes.hpp"
#include "support/samples.hpp"

namespace joinlab::test {

TEST_CASE("GYO takes only legal steps, until none is left, and empties the acyclic hypergraphs") {
  for_samples(16, [](const Hypergraph& graph) {
    GyoTrace trace;
    const GyoResult result = gyo_reduction(graph, &trace);
    std::vector<Mask> masks = masks_of(graph);
    const auto holders = [&](Mask set) {
      return std::count_if(masks.begin(), masks.end(),
                           [&](Mask mask) { return is_subset(set, mask); });
    };
    for (const auto& event : trace) {
      REQUIRE(match(
          event,
          [&](gyo_event::LoneVertex step) {
            const Mask bit = Mask{1} << raw(step.vertex);
            return holders(bit) == 1 && ((masks[raw(step.holder)] ^= bit) & bit) == 0;
          },
          [&](gyo_event::Absorbed step) {
            const Mask rest = std::exchange(masks[raw(step.edge)], 0);
            return is_subset(rest, step.into == none<EdgeId> ? 0 : masks[raw(step.into)]);
          }));
    }
    for (const EdgeId edge : result.stuck.edges) REQUIRE(holders(masks[raw(edge)]) == 1);
    for (const VertexId vertex : result.stuck.vertices)
      REQUIRE(holders(Mask{1} << raw(vertex)) > 1);
    REQUIRE(result.stuck.edges.empty() == naive_alpha(masks_of(graph)));
    if (result.stuck.edges.empty()) REQUIRE(is_join_forest(graph, result.forest));
  });
}

TEST_CASE("The Sperner test finds a subset pair exactly if there is one") {
  for_samples(8, [](const Hypergraph& graph) {
    const auto forest = join_tree(graph);
    if (!forest) return;
    const Pairs arcs = naive_subsets(graph);
    const auto pair = find_subset_pair(graph, rehang(graph, *forest));
    REQUIRE((pair ? std::count(arcs.begin(), arcs.end(), *pair) == 1 : arcs.empty()));
  });
}

TEST_CASE("The hardness reduction joins two sets exactly if one holds the other") {
  for_samples(8, [](const Hypergraph& family) {
    if (family.vertex_count() == 32) return;
    const Hypergraph reduced = hardness_reduction(family);
    REQUIRE((naive_is_in(reduced, Class::alpha) && naive_is_in(reduced, Class::hypertree)));
    const auto masks = masks_of(family);
    Pairs expected;
    for (const EdgeId first : family.edges()) {
      for (const EdgeId second : family.edges()) {
        const Mask both = masks[raw(first)] & masks[raw(second)];
        if (first < second && both != 0 &&
            (both == masks[raw(first)] || both == masks[raw(second)])) {
          expected.emplace_back(first, second);
        }
      }
      if (masks[raw(first)] != 0) expected.emplace_back(first, id_at<EdgeId>(family.edge_count()));
    }
    REQUIRE(separated_pairs(reduced) == expected);
  });
}

TEST_CASE("The dual, the line graph and the 2-section follow their definitions") {
  for_samples(8, [](const Hypergraph& graph) {
    const Hypergraph turned = dual(graph);
    const auto masks = masks_of(graph);
    Pairs meeting;
    std::set<Mask> together;
    for (const EdgeId edge : graph.edges()) {
      for (const VertexId vertex : graph.members(edge)) {
        REQUIRE(turned.holds(EdgeId{raw(vertex)}, VertexId{raw(edge)}));
        for (const VertexId other : graph.members(edge)) {
          if (other < vertex) together.insert(mask_of(std::array{other, vertex}));
        }
      }
      for (const EdgeId other : graph.edges()) {
        if (edge < other && (masks[raw(edge)] & masks[raw(other)]) != 0)
          meeting.emplace_back(edge, other);
      }
    }
    std::vector<Mask> section = masks_of(two_section(graph));
    std::sort(section.begin(), section.end());
    REQUIRE((dual(turned) == graph));
    REQUIRE(section == std::vector(together.begin(), together.end()));
    REQUIRE(sorted_edges(collect_pairs([&](PairSink& sink) { line_graph(graph, sink); })) ==
            meeting);
  });
}

}  // namespace joinlab::test
