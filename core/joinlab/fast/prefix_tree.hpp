// A trie of sets, built one vertex at a time. A node stands for the vertices on its path from the
// root, so equal sets end in one node. The supersets of a node's set all pass through a node of its
// last vertex, and those nodes have consecutive ids.
#pragma once

#include <bit>
#include <span>

#include "joinlab/beta/pool.hpp"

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

  /// Goes on to the next vertex, which at most `holders` sets hold.
  void next_vertex(std::size_t holders) {
    nodes_.make_room(count_ + holders + 1);
    label_ = count_;
    vertex_bit_ = std::rotl(vertex_bit_, 1);
  }

  /// The node's set with the current vertex added.
  Node extend(Node node) {
    // Whether the child exists cannot be predicted, so a new one is written either way.
    Entry& entry = nodes_[node];
    const bool is_new = entry.latest_child < label_;
    nodes_[count_] = {node, label_, entry.signature | vertex_bit_};
    entry.latest_child = is_new ? count_ : entry.latest_child;
    count_ += is_new ? 1 : 0;
    return entry.latest_child;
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

  /// Appends the ranges with all proper supersets of a node's set that lie outside its own subtree.
  /// Returns how many steps that took, which is at most twice the size of all sets.
  std::uint64_t add_other_supersets(Node node, std::vector<Range>& ranges) const;

 private:
  struct Entry {
    Node parent = root;
    /// Its last vertex, named by the first node that was made for that vertex.
    Node label = root;
    /// A bit for each of its vertices. Vertices share bits.
    std::uint32_t signature = 0;
    /// Once the sets are sorted, the end of its subtree's range.
    std::uint32_t latest_child = root;
  };

  /// Leaves each entry of `begins_` at the end of the room for the sets that end in its node.
  void reserve_ranges(std::span<const Node> node_of_set);
  bool lies_in(Node inner, Node outer, std::uint64_t& steps) const;

  /// One more than `count_`.
  Pool<Entry, 1024> nodes_;
  std::vector<std::uint32_t> begins_;
  Node count_ = 1;
  Node label_ = 1;
  std::uint32_t vertex_bit_ = 1;
};

}  // namespace joinlab::detail
