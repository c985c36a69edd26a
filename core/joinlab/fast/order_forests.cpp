#include "joinlab/fast/order_forests.hpp"

namespace joinlab {
namespace {

/// Hangs each item on the last item of the first set in which it is not the last. With no Γ, that
/// parent is also in all its later sets, so each set is connected. The items are the rows and the
/// sets the columns, or the other way round.
template <class Item, class Set>
IdMap<Item, Item> parents_by_order(const Lists<Set, Item>& items_of, std::span<const Set> sets,
                                   std::span<const Item> items, std::size_t item_count) {
  IdMap<Item, std::uint32_t> positions(item_count);
  for (std::size_t at = 0; at < items.size(); ++at) positions[items[at]] = id_at<std::uint32_t>(at);
  IdMap<Item, Item> parents(item_count, none<Item>);
  // Going backwards leaves each item with the parent from its first set.
  for (auto set = sets.rbegin(); set != sets.rend(); ++set) {
    std::uint32_t latest = 0;
    for (const Item item : items_of[*set]) latest = std::max(latest, positions[item]);
    const Item last = items[latest];
    const Item parent_of_last = parents[last];
    for (const Item item : items_of[*set]) parents[item] = last;
    parents[last] = parent_of_last;
  }
  return parents;
}

}  // namespace

JoinForest join_forest_of_order(const Hypergraph& graph, const Part& order) {
  return {parents_by_order<EdgeId, VertexId>(graph.all_holders(), order.vertices, order.edges,
                                             graph.edge_count()),
          {order.edges.rbegin(), order.edges.rend()}};
}

std::vector<std::pair<VertexId, VertexId>> host_forest_of_order(const Hypergraph& graph,
                                                                const Part& order) {
  const auto parents = parents_by_order<VertexId, EdgeId>(graph.all_members(), order.edges,
                                                          order.vertices, graph.vertex_count());
  std::vector<std::pair<VertexId, VertexId>> edges;
  edges.reserve(order.vertices.size());
  for (const VertexId vertex : graph.vertices()) {
    if (parents[vertex] != none<VertexId>) edges.emplace_back(vertex, parents[vertex]);
  }
  return edges;
}

}  // namespace joinlab
