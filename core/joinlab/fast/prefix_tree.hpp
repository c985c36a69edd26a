// A trie of sets, built one vertex at a time. A node stands for the vertices on its path from the
// root, so equal sets end in one node. The supersets of a node's set all pass through a node of its
// last vertex, and those nodes have consecutive ids.
#pragma once

#include <bit>
#include <span>

#include "joinlab/hypergraph/pool.hpp"

namespace joinlab::detail {

class PrefixTree {
 public:
  using Node = std::uint32_t;
  static constexpr Node root = 0;

  struct Range {
    std::uint32_t begin;
    std::uint32_t end;
  };

  PrefixTree() { nodes_.make_room(2); }

  /// Adds a new vertex to `set_count` sets. `node_of(i)` is called once for each, and returns a
  /// reference to its node, which then moves down to a child.
  template <class NodeOf>
  void add_vertex(std::size_t set_count, NodeOf node_of) {
    nodes_.make_room(count_ + set_count + 1);
    const std::uint32_t bit = vertex_bit_ = std::rotl(vertex_bit_, 1);
    const Node label = count_;
    Node next = count_;
    for (std::size_t set = 0; set < set_count; ++set) {
      Node& node = node_of(set);
      Entry& entry = nodes_[node];
      if (entry.latest_child < label) {
        nodes_[next] = {node, label, entry.signature | bit};
        entry.latest_child = next++;
      }
      node = entry.latest_child;
    }
    count_ = next;
  }

  /// Ends the building. It sorts the sets so that those of each subtree stand together, after the
  /// ones that end in its top, and returns their ids. Equal sets keep their order.
  template <class Id>
  std::vector<Id> sorted(const IdMap<Id, Node>& node_of) {
    reserve_ranges(node_of.values());
    std::vector<Id> order(node_of.size());
    for (std::size_t at = order.size(); at-- > 0;)
      order[--begins_[node_of[id_at<Id>(at)]]] = id_at<Id>(at);
    return order;
  }

  /// Positions in that order.
  Range subtree(Node node) const { return {begins_[node], nodes_[node].latest_child}; }

  /// Calls `visit` with ranges that hold each superset of a node's set once, its own subtree first.
  /// Returns how many steps that took, which is at most twice the size of all sets.
  template <class Visit>
  std::uint64_t for_supersets(Node node, Visit visit) const {
    visit(subtree(node));
    const Entry own = nodes_[node];
    std::uint64_t steps = 0;
    for (Node other = own.label; nodes_[other].label == own.label; ++other, ++steps) {
      if ((own.signature & ~nodes_[other].signature) == 0 && other != node &&
          lies_in(own.parent, nodes_[other].parent, steps))
        visit(subtree(other));
    }
    return steps;
  }

 private:
  struct Entry {
    Node parent = root;
    /// Its last vertex, named by the first node that was made for that vertex.
    Node label = root;
    /// A bit for each of its vertices. Vertices share bits.
    std::uint32_t signature = 0;
    /// While the trie grows, its newest child. Once the sets are sorted, the end of its range.
    std::uint32_t latest_child = root;
  };

  /// Leaves each entry of `begins_` at the end of the room for the sets that end in its node.
  void reserve_ranges(std::span<const Node> node_of_set);
  bool lies_in(Node inner, Node outer, std::uint64_t& steps) const;

  /// After the `count_` nodes comes a blank entry, which ends the last vertex's nodes.
  Pool<Entry, 1024> nodes_;
  std::vector<std::uint32_t> begins_;
  Node count_ = 1;
  std::uint32_t vertex_bit_ = 1;
};

}  // namespace joinlab::detail
