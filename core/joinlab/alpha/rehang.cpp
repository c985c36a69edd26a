#include "joinlab/alpha/rehang.hpp"

#include <algorithm>

namespace joinlab {
namespace {

template <class Observer>
RehungLists rehang_with(const Hypergraph& graph, const JoinForest& start, Observer report) {
  JoinForest forest = in_pre_order(start);
  const std::vector<EdgeId>& order = forest.order;  // σ
  const auto count = static_cast<std::uint32_t>(order.size());
  for (std::uint32_t at = 0; at < count; ++at) report(rehang_event::Numbered{order[at], at});

  std::size_t held = 0;
  IdMap<VertexId, std::uint32_t> first_holder(graph.vertex_count(), count);  // λ
  for (std::uint32_t at = 0; at < count; ++at) {
    for (const VertexId vertex : graph.members(order[at])) {
      if (first_holder[vertex] != count) continue;
      first_holder[vertex] = at;
      ++held;
      report(rehang_event::FirstHeld{vertex, order[at]});
    }
  }

  // Lines 4 and 5 depend on λ alone, so they can run through the memory in the order of the ids.
  IdMap<EdgeId, std::uint32_t> position(graph.edge_count());
  for (std::uint32_t at = 0; at < count; ++at) position[order[at]] = at;
  auto separators = Lists<EdgeId, VertexId>::filled(
      graph.edge_count(), graph.size() - held, [&](EdgeId edge, VertexId* out) {
        const std::uint32_t own = position[edge];
        std::uint32_t beyond_parent = 0;  // j + 1
        for (const VertexId vertex : graph.members(edge)) {
          const std::uint32_t first = first_holder[vertex];
          *out = vertex;
          out += first < own ? 1 : 0;
          beyond_parent = std::max(beyond_parent, first < own ? first + 1 : 0);
        }
        if (beyond_parent > 0) forest.parent[edge] = order[beyond_parent - 1];
        return out;
      });
  if constexpr (Observer::listening) {
    const auto by_first_holder = [&](VertexId a, VertexId b) {
      return first_holder[a] < first_holder[b];
    };
    for (const EdgeId edge : order) {
      const auto separator = separators[edge];
      for (const VertexId vertex : separator) report(rehang_event::Separates{edge, vertex});
      if (separator.empty()) continue;
      report(rehang_event::Hung{
          edge, start.parent[edge], forest.parent[edge],
          *std::max_element(separator.begin(), separator.end(), by_first_holder)});
    }
  }
  return {std::move(forest), std::move(separators)};
}

}  // namespace

Rehung rehang(const Hypergraph& graph, const JoinForest& forest, RehangTrace* trace) {
  RehungLists tree =
      observed(trace, [&](auto report) { return rehang_with(graph, forest, report); });
  return {std::move(tree.forest), Hypergraph(graph.vertex_count(), std::move(tree.separators))};
}

RehungLists rehang_to_lists(const Hypergraph& graph, const JoinForest& forest) {
  return rehang_with(graph, forest, Silent{});
}

}  // namespace joinlab
