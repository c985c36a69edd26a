#include "joinlab/widths/hypertree_check.hpp"

namespace joinlab {
namespace {

bool is_in_bag(const Hypertree::Node& node, VertexId vertex) {
  return std::binary_search(node.bag.begin(), node.bag.end(), vertex);
}

/// A parent comes before its child, so the later of two nodes is no ancestor of the other.
std::vector<std::size_t> tree_path(const Hypertree& tree, std::size_t from, std::size_t to) {
  std::vector<std::size_t> path{from};
  std::vector<std::size_t> back{to};
  while (path.back() != back.back()) {
    std::vector<std::size_t>& later = path.back() > back.back() ? path : back;
    later.push_back(tree.nodes[later.back()].parent);
  }
  path.insert(path.end(), back.rbegin() + 1, back.rend());
  return path;
}

}  // namespace

std::optional<EdgeId> edge_in_no_bag(const Hypergraph& graph, const Hypertree& tree) {
  Lists<EdgeId, VertexId> members;
  for (const Hypertree::Node& node : tree.nodes) members.add(node.bag);
  const Hypergraph bags(graph.vertex_count(), std::move(members));
  for (const EdgeId edge : graph.edges()) {
    if (!graph.members(edge).empty() && holders_of_all(bags, graph.members(edge)).empty())
      return edge;
  }
  return std::nullopt;
}

std::optional<BrokenSubtree> broken_subtree(const Hypergraph& graph, const Hypertree& tree) {
  const IdMap<VertexId, std::size_t> tops = top_nodes(tree, graph.vertex_count());
  for (std::size_t node = 1; node < tree.nodes.size(); ++node) {
    for (const VertexId vertex : tree.nodes[node].bag) {
      if (tops[vertex] == node || is_in_bag(tree.nodes[tree.nodes[node].parent], vertex)) continue;
      std::vector<std::size_t> path = tree_path(tree, node, tops[vertex]);
      const auto has_it = [&](std::size_t other) { return is_in_bag(tree.nodes[other], vertex); };
      path.erase(std::find_if(path.begin() + 1, path.end(), has_it) + 1, path.end());
      return BrokenSubtree{vertex, std::move(path)};
    }
  }
  return std::nullopt;
}

std::optional<UncoveredVertex> uncovered_vertex(const Hypergraph& graph, const Hypertree& tree) {
  for (std::size_t node = 0; node < tree.nodes.size(); ++node) {
    const IdMap<VertexId, Fraction> weights = coverage(graph, tree.nodes[node].cover);
    for (const VertexId vertex : tree.nodes[node].bag) {
      if (weights[vertex] < 1 && !graph.holders(vertex).empty())
        return UncoveredVertex{node, vertex, weights[vertex]};
    }
  }
  return std::nullopt;
}

std::optional<SkippedVertex> skipped_vertex(const Hypergraph& graph, const Hypertree& tree) {
  const IdMap<VertexId, std::size_t> tops = top_nodes(tree, graph.vertex_count());
  for (std::size_t node = 0; node < tree.nodes.size(); ++node) {
    for (const auto& [edge, weight] : tree.nodes[node].cover) {
      for (const VertexId vertex : graph.members(edge)) {
        std::size_t above = tops[vertex];
        if (above == node || above == Hypertree::no_parent) continue;
        while (above > node) above = tree.nodes[above].parent;
        if (above == node) return SkippedVertex{node, edge, vertex, tops[vertex]};
      }
    }
  }
  return std::nullopt;
}

}  // namespace joinlab
