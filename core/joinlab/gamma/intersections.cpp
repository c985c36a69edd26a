#include "joinlab/gamma/intersections.hpp"

#include <algorithm>
#include <map>

namespace joinlab {
namespace {

using VertexSet = std::vector<VertexId>;

/// What each hyperedge shares with the set.
Lists<EdgeId, VertexId> shares_of(const Hypergraph& graph, std::span<const VertexId> set) {
  return Lists<EdgeId, VertexId>::grouped(graph.edge_count(), [&](auto emit) {
    for (const VertexId vertex : set) {
      for (const EdgeId holder : graph.holders(vertex)) emit(holder, vertex);
    }
  });
}

/// Of nodes that lie in one node, those that lie in no other of them.
std::vector<BachmanNode> maximal_among(const Lists<BachmanNode, VertexId>& sets,
                                       std::vector<BachmanNode> nodes) {
  std::sort(nodes.begin(), nodes.end(), [&](BachmanNode a, BachmanNode b) {
    return std::pair(sets[b].size(), a) < std::pair(sets[a].size(), b);
  });
  nodes.erase(std::unique(nodes.begin(), nodes.end()), nodes.end());
  std::vector<BachmanNode> maximal;
  for (const BachmanNode node : nodes) {
    const auto holds_it = [&](BachmanNode other) {
      return std::includes(sets[other].begin(), sets[other].end(), sets[node].begin(),
                           sets[node].end());
    };
    if (std::none_of(maximal.begin(), maximal.end(), holds_it)) maximal.push_back(node);
  }
  return maximal;
}

}  // namespace

std::optional<Intersections> intersections(const Hypergraph& graph, std::size_t most_nodes) {
  Intersections diagram;
  std::map<VertexSet, BachmanNode> known;
  const auto node_for = [&](std::span<const VertexId> set, std::vector<EdgeId> sources,
                            EdgeId last_source) {
    const auto [found, is_new] =
        known.try_emplace({set.begin(), set.end()}, id_at<BachmanNode>(known.size()));
    if (is_new) {
      sources.push_back(last_source);
      diagram.sets.add(set);
      diagram.sources.add(sources);
    }
    return found->second;
  };
  for (const EdgeId edge : graph.edges()) {
    const auto members = graph.members(edge);
    diagram.node_of_edge.add(members.empty() ? none<BachmanNode> : node_for(members, {}, edge));
    if (known.size() > most_nodes) return std::nullopt;
  }
  // The nodes are taken in the order in which they are found, so those of fewer hyperedges come
  // first.
  for (std::size_t at = 0; at < known.size(); ++at) {
    const auto node = id_at<BachmanNode>(at);
    const Lists<EdgeId, VertexId> shares = shares_of(graph, diagram.sets[node]);
    const std::vector<EdgeId> sources(diagram.sources[node].begin(), diagram.sources[node].end());
    std::vector<BachmanNode> smaller;
    for (const EdgeId edge : graph.edges()) {
      if (shares[edge].empty() || shares[edge].size() == diagram.sets[node].size()) continue;
      smaller.push_back(node_for(shares[edge], sources, edge));
      if (known.size() > most_nodes) return std::nullopt;
    }
    for (const BachmanNode subset : maximal_among(diagram.sets, std::move(smaller)))
      diagram.arcs.emplace_back(node, subset);
  }
  return diagram;
}

std::vector<BachmanNode> shortest_cycle(const Intersections& diagram) {
  const std::size_t count = diagram.sets.size();
  const auto neighbours = Lists<BachmanNode, BachmanNode>::grouped(count, [&](auto emit) {
    for (const auto& [superset, subset] : diagram.arcs) {
      emit(superset, subset);
      emit(subset, superset);
    }
  });
  // A breadth-first search from a node of a shortest cycle closes one. No search closes a shorter
  // walk, so the shortest of all has no node twice.
  std::vector<BachmanNode> shortest;
  for (const BachmanNode start : neighbours.ids()) {
    IdMap<BachmanNode, BachmanNode> parent(count, none<BachmanNode>);
    IdMap<BachmanNode, std::size_t> depth(count);
    std::vector<BachmanNode> reached{parent[start] = start};
    for (std::size_t at = 0; at < reached.size(); ++at) {
      const BachmanNode node = reached[at];
      for (const BachmanNode next : neighbours[node]) {
        if (parent[next] == none<BachmanNode>) {
          parent[next] = node;
          depth[next] = depth[node] + 1;
          reached.push_back(next);
        } else if (next != parent[node] &&
                   (shortest.empty() || depth[node] + depth[next] + 1 < shortest.size())) {
          shortest.clear();
          for (BachmanNode up = node; up != start; up = parent[up]) shortest.push_back(up);
          shortest.push_back(start);
          std::reverse(shortest.begin(), shortest.end());
          for (BachmanNode up = next; up != start; up = parent[up]) shortest.push_back(up);
        }
      }
    }
  }
  return shortest;
}

}  // namespace joinlab
