#include "joinlab/graphs/decomposition.hpp"

namespace joinlab {

std::size_t Decomposition::width() const {
  std::size_t largest = 1;
  for (const EdgeId part : parts.edges()) largest = std::max(largest, parts.members(part).size());
  return largest - 1;
}

Decomposition maximal_bags(const Elimination& elimination, IdMap<VertexId, EdgeId>* part_of) {
  const auto& [order, neighbours] = elimination;
  IdMap<VertexId, std::uint32_t> turn(order.size());
  for (const std::uint32_t at : neighbours.ids()) turn[order[at]] = at;
  IdMap<VertexId, EdgeId> bag_of(order.size(), none<EdgeId>);
  Lists<EdgeId, VertexId> members;
  // For each bag, the first vertex to go after its own ones have gone.
  IdMap<EdgeId, VertexId> heir;
  for (const std::uint32_t at : neighbours.ids()) {
    const VertexId vertex = order[at];
    if (bag_of[vertex] == none<EdgeId>) {
      members.push(vertex);
      bag_of[vertex] = members.add(neighbours[at]);
      heir.add(none<VertexId>);
    }
    std::uint32_t next = none<std::uint32_t>;
    for (const VertexId other : neighbours[at]) next = std::min(next, turn[other]);
    heir[bag_of[vertex]] = neighbours[at].empty() ? none<VertexId> : order[next];
    // The next one's set holds all these neighbours. If it holds no more, it lies in this bag.
    if (!neighbours[at].empty() && neighbours[next].size() + 1 == neighbours[at].size())
      bag_of[order[next]] = bag_of[vertex];
  }
  std::vector<EdgePair> edges;
  for (const EdgeId bag : heir.ids()) {
    if (heir[bag] != none<VertexId>) edges.emplace_back(bag, bag_of[heir[bag]]);
  }
  Hypergraph parts(order.size(), std::move(members));
  JoinForest forest =
      rooted_forest(parts, edges, order.empty() ? none<EdgeId> : bag_of[order.back()]);
  if (part_of != nullptr) *part_of = std::move(bag_of);
  return {std::move(parts), std::move(forest)};
}

}  // namespace joinlab
