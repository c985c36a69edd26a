#include "joinlab/alpha/rehang.hpp"

namespace joinlab {
namespace {

template <class Observer>
Rehung rehang_with(const Hypergraph& graph, const JoinForest& start, Observer report) {
  JoinForest forest = in_pre_order(start);
  const std::vector<EdgeId>& order = forest.order;  // σ
  const auto count = static_cast<std::uint32_t>(order.size());
  for (std::uint32_t at = 0; at < count; ++at) report(rehang_event::Numbered{order[at], at});

  IdMap<VertexId, std::uint32_t> first_holder(graph.vertex_count(), count);  // λ
  for (std::uint32_t at = 0; at < count; ++at) {
    for (const VertexId vertex : graph.members(order[at])) {
      if (first_holder[vertex] != count) continue;
      first_holder[vertex] = at;
      report(rehang_event::FirstHeld{vertex, order[at]});
    }
  }

  std::vector<std::pair<EdgeId, VertexId>> separating;
  for (std::uint32_t at = 0; at < count; ++at) {
    const EdgeId edge = order[at];
    VertexId decider = none<VertexId>;
    for (const VertexId vertex : graph.members(edge)) {
      if (first_holder[vertex] >= at) continue;
      separating.emplace_back(edge, vertex);
      report(rehang_event::Separates{edge, vertex});
      if (decider == none<VertexId> || first_holder[vertex] > first_holder[decider]) {
        decider = vertex;
      }
    }
    if (decider == none<VertexId>) continue;  // The root of a component.
    const EdgeId parent = order[first_holder[decider]];
    report(rehang_event::Hung{edge, forest.parent[edge], parent, decider});
    forest.parent[edge] = parent;
  }

  const auto separators = Lists<EdgeId, VertexId>::grouped(graph.edge_count(), [&](auto emit) {
    for (const auto& [edge, vertex] : separating) emit(edge, vertex);
  });
  return {std::move(forest), Hypergraph(graph.vertex_count(), separators)};
}

}  // namespace

Rehung rehang(const Hypergraph& graph, const JoinForest& forest, RehangTrace* trace) {
  return observed(trace, [&](auto report) { return rehang_with(graph, forest, report); });
}

}  // namespace joinlab
