#include "joinlab/alpha/join_forest.hpp"

#include <algorithm>
#include <stdexcept>

namespace joinlab {

Lists<EdgeId, EdgeId> JoinForest::children() const {
  return Lists<EdgeId, EdgeId>::grouped(parent.size(), [&](auto emit) {
    for (const EdgeId edge : order) {
      if (!is_root(edge)) emit(parent[edge], edge);
    }
  });
}

std::vector<EdgePair> JoinForest::edges() const {
  std::vector<EdgePair> pairs;
  pairs.reserve(order.size());
  for (const EdgeId edge : order) {
    if (!is_root(edge)) pairs.emplace_back(edge, parent[edge]);
  }
  return pairs;
}

namespace {

IdMap<EdgeId, std::uint32_t> subtree_sizes(const JoinForest& forest) {
  IdMap<EdgeId, std::uint32_t> size(forest.parent.size(), 1);
  for (auto edge = forest.order.rbegin(); edge != forest.order.rend(); ++edge) {
    if (!forest.is_root(*edge)) size[forest.parent[*edge]] += size[*edge];
  }
  return size;
}

IdMap<EdgeId, std::uint32_t> pre_order_numbers(const JoinForest& forest,
                                               const IdMap<EdgeId, std::uint32_t>& size) {
  IdMap<EdgeId, std::uint32_t> number(forest.parent.size(), none<std::uint32_t>);
  IdMap<EdgeId, std::uint32_t> next_child(forest.parent.size());
  std::uint32_t next_root = 0;
  for (const EdgeId edge : forest.order) {
    std::uint32_t& next = forest.is_root(edge) ? next_root : next_child[forest.parent[edge]];
    number[edge] = next;
    next_child[edge] = next + 1;
    next += size[edge];
  }
  return number;
}

}  // namespace

JoinForest in_pre_order(const JoinForest& forest) {
  const auto number = pre_order_numbers(forest, subtree_sizes(forest));
  JoinForest sorted = forest;
  for (const EdgeId edge : forest.order) sorted.order[number[edge]] = edge;
  return sorted;
}

JoinForest rooted_forest(const Hypergraph& graph, std::span<const EdgePair> edges, EdgeId root) {
  const auto is_node = [&](EdgeId edge) {
    return raw(edge) < graph.edge_count() && !graph.members(edge).empty();
  };
  const auto neighbours = Lists<EdgeId, EdgeId>::grouped(graph.edge_count(), [&](auto emit) {
    for (const auto& [first, second] : edges) {
      if (!is_node(first) || !is_node(second)) {
        throw std::invalid_argument("a tree edge ends in an empty or unknown hyperedge");
      }
      emit(first, second);
      emit(second, first);
    }
  });

  JoinForest forest{IdMap<EdgeId, EdgeId>(graph.edge_count(), none<EdgeId>), {}};
  IdMap<EdgeId, bool> seen(graph.edge_count());
  std::size_t roots = 0;
  const auto grow = [&](EdgeId start) {
    if (!is_node(start) || seen[start]) return;
    ++roots;
    seen[start] = true;
    forest.order.push_back(start);
    for (std::size_t at = forest.order.size() - 1; at < forest.order.size(); ++at) {
      const EdgeId edge = forest.order[at];
      for (const EdgeId next : neighbours[edge]) {
        if (seen[next]) continue;
        seen[next] = true;
        forest.parent[next] = edge;
        forest.order.push_back(next);
      }
    }
  };
  grow(root);
  for (const EdgeId edge : graph.edges()) grow(edge);
  if (edges.size() + roots != forest.order.size()) {
    throw std::invalid_argument("the tree edges hold a cycle");
  }
  return forest;
}

std::optional<JoinForest> as_join_forest(const Hypergraph& graph, std::span<const EdgePair> edges) {
  std::vector<EdgePair> kept;
  std::size_t weight = 0;
  for (const auto& [first, second] : edges) {
    if (std::max(raw(first), raw(second)) >= graph.edge_count()) return std::nullopt;
    const std::size_t shared = intersection(graph, first, second).size();
    if (shared > 0) kept.emplace_back(std::minmax(first, second));
    weight += shared;
  }
  // In a forest, at most k − 1 edges run between the k holders of a vertex, and that many connect
  // them.
  for (const VertexId vertex : graph.vertices()) weight += graph.holders(vertex).empty() ? 0 : 1;
  if (weight != graph.size()) return std::nullopt;
  // Sorted, so that the same tree always has its children in the same order.
  std::sort(kept.begin(), kept.end());
  try {
    return rooted_forest(graph, kept);
  } catch (const std::invalid_argument&) {
    return std::nullopt;
  }
}

Hypergraph separators_of(const Hypergraph& graph, const JoinForest& forest) {
  Lists<EdgeId, VertexId> members;
  for (const EdgeId edge : graph.edges()) {
    members.add(forest.is_root(edge) ? std::vector<VertexId>()
                                     : intersection(graph, edge, forest.parent[edge]));
  }
  return {graph.vertex_count(), std::move(members)};
}

Ancestry::Ancestry(const JoinForest& forest) : size_(subtree_sizes(forest)) {
  first_ = pre_order_numbers(forest, size_);
}

}  // namespace joinlab
