#include "joinlab/fast/prefix_tree.hpp"

namespace joinlab::detail {

void PrefixTree::reserve_ranges(std::span<const Node> node_of_set) {
  nodes_[count_] = {};
  begins_.assign(count_, 0);
  for (const Node node : node_of_set) ++begins_[node];
  for (Node node = count_; node-- > 1;) begins_[nodes_[node].parent] += begins_[node];
  // Each subtree takes its places from the end of its parent's range.
  nodes_[root].latest_child = begins_[root];
  for (Node node = 1; node < count_; ++node) {
    std::uint32_t& free_end = begins_[nodes_[node].parent];
    const std::uint32_t size = std::exchange(begins_[node], free_end);
    nodes_[node].latest_child = free_end;
    free_end -= size;
  }
}

bool PrefixTree::lies_in(Node inner, Node outer, std::uint64_t& steps) const {
  while (inner != root && inner != outer) {
    const Node wanted = nodes_[inner].label;
    if (outer < wanted) return false;
    inner = nodes_[outer].label == wanted ? nodes_[inner].parent : inner;
    outer = nodes_[outer].parent;
    ++steps;
  }
  return true;
}

}  // namespace joinlab::detail
