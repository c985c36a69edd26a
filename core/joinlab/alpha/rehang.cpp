#include "joinlab/alpha/rehang.hpp"

#include <algorithm>

namespace joinlab {
namespace {

template <class Observer>
RehungLists algorithm_1(const Hypergraph& graph, const JoinForest& start, Observer report) {
  // Line 1.
  JoinForest forest = in_pre_order(start);
  const std::vector<EdgeId>& order = forest.order;  // σ
  const IdRange<std::uint32_t> positions(order.size());
  for (const std::uint32_t i : positions) report(rehang_event::Numbered{order[i], i});

  // Line 2.
  IdMap<VertexId, std::uint32_t> first_holder(graph.vertex_count(), none<std::uint32_t>);  // λ
  IdMap<EdgeId, std::uint32_t> new_vertices(graph.edge_count());
  for (const std::uint32_t i : positions) {
    for (const VertexId vertex : graph.members(order[i])) {
      if (first_holder[vertex] < i) continue;
      first_holder[vertex] = i;
      ++new_vertices[order[i]];
      report(rehang_event::FirstHeld{vertex, order[i]});
    }
  }

  // Line 3.
  auto separators = Lists<EdgeId, VertexId>::of_sizes(graph.edge_count(), [&](EdgeId edge) {
    return graph.members(edge).size() - new_vertices[edge];
  });
  for (const std::uint32_t i : positions) {
    const EdgeId edge = order[i];                      // Eᵢ
    const auto separator = separators.writable(edge);  // S↑(Eᵢ)
    if (separator.empty()) continue;                   // It is a root.

    // Line 4.
    auto next = separator.begin();
    for (const VertexId vertex : graph.members(edge)) {
      if (first_holder[vertex] == i) continue;
      *next++ = vertex;
      report(rehang_event::Separates{edge, vertex});
    }

    // Line 5.
    const VertexId decider = *std::max_element(
        separator.begin(), separator.end(),
        [&](VertexId a, VertexId b) { return first_holder[a] < first_holder[b]; });
    const EdgeId old_parent = std::exchange(forest.parent[edge], order[first_holder[decider]]);
    report(rehang_event::Hung{edge, old_parent, forest.parent[edge], decider});
  }

  // Line 6.
  return {std::move(forest), std::move(separators)};
}

}  // namespace

Rehung rehang(const Hypergraph& graph, const JoinForest& forest, RehangTrace* trace) {
  RehungLists tree =
      observed(trace, [&](auto report) { return algorithm_1(graph, forest, report); });
  return {std::move(tree.forest), Hypergraph(graph.vertex_count(), std::move(tree.separators))};
}

RehungLists rehang_to_lists(const Hypergraph& graph, const JoinForest& forest) {
  return algorithm_1(graph, forest, Silent{});
}

}  // namespace joinlab
