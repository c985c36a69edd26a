#include "joinlab/widths/hypertree.hpp"

#include "joinlab/widths/restriction.hpp"

namespace joinlab {
namespace {

bool lies_in(const std::vector<VertexId>& bag, const std::vector<VertexId>& other) {
  return bag.size() <= other.size() && std::all_of(bag.begin(), bag.end(), [&](VertexId vertex) {
           return std::binary_search(other.begin(), other.end(), vertex);
         });
}

}  // namespace

Fraction Hypertree::width() const {
  Fraction heaviest;
  for (const Node& node : nodes) heaviest = std::max(heaviest, total_of(node.cover));
  return heaviest;
}

Cover cover_of_bag(const Hypergraph& graph, const std::vector<VertexId>& bag, CoverFinder cover_of,
                   Budget& budget) {
  const Restriction part = restricted(graph, bag);
  budget.spend(5000);
  for (const VertexId vertex : bag) budget.spend(200 * graph.holders(vertex).size());
  return part.lifted(cover_of(part.graph, budget));
}

IdMap<VertexId, std::size_t> top_nodes(const Hypertree& tree, std::size_t vertex_count) {
  IdMap<VertexId, std::size_t> tops(vertex_count, Hypertree::no_parent);
  for (std::size_t node = tree.nodes.size(); node-- > 0;) {
    for (const VertexId vertex : tree.nodes[node].bag) tops[vertex] = node;
  }
  return tops;
}

Hypertree without_needless_bags(Hypertree tree, bool keeps_special_condition) {
  std::vector<Hypertree::Node>& nodes = tree.nodes;
  if (nodes.empty()) return tree;
  std::vector<std::size_t> child_count(nodes.size());
  for (std::size_t node = 1; node < nodes.size(); ++node) ++child_count[nodes[node].parent];
  std::vector<std::size_t> joined_to(nodes.size());
  std::vector<std::vector<std::size_t>> children(nodes.size());
  for (std::size_t node = 1; node < nodes.size(); ++node) {
    const std::size_t parent = joined_to[nodes[node].parent];
    const bool is_needless = lies_in(nodes[node].bag, nodes[parent].bag);
    const bool replaces_parent = !is_needless && lies_in(nodes[parent].bag, nodes[node].bag) &&
                                 (!keeps_special_condition || child_count[parent] == 1);
    if (replaces_parent) nodes[parent] = std::move(nodes[node]);
    joined_to[node] = is_needless || replaces_parent ? parent : node;
    if (joined_to[node] == node)
      children[parent].push_back(node);
    else
      child_count[parent] += child_count[node] - 1;
  }
  Hypertree result;
  // Each entry is a node, and the new position of its parent.
  std::vector<std::pair<std::size_t, std::size_t>> waiting{{0, Hypertree::no_parent}};
  while (!waiting.empty()) {
    const auto [node, parent] = waiting.back();
    waiting.pop_back();
    for (auto child = children[node].rbegin(); child != children[node].rend(); ++child)
      waiting.emplace_back(*child, result.nodes.size());
    result.nodes.push_back(std::move(nodes[node]));
    result.nodes.back().parent = parent;
  }
  return result;
}

}  // namespace joinlab
