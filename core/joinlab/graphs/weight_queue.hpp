// The vertices that a maximum cardinality search has not yet visited, by weight.
#pragma once

#include <algorithm>
#include <utility>

#include "joinlab/hypergraph/ids.hpp"

namespace joinlab {

/// All calls together take constant time each.
class WeightQueue {
 public:
  /// At first all weigh 0, and the lowest id comes first. Later the one that was raised last does.
  explicit WeightQueue(std::size_t count) : entries_(count) {
    while (count > 0) link(id_at<VertexId>(--count));
  }

  std::uint32_t weight(VertexId vertex) const { return entries_[vertex].weight; }
  bool is_taken(VertexId vertex) const { return entries_[vertex].is_taken; }

  void raise(VertexId vertex) {
    unlink(vertex);
    top_ = std::max(top_, ++entries_[vertex].weight);
    if (top_ == firsts_.size()) firsts_.push_back(none<VertexId>);
    link(vertex);
  }

  /// Requires that one is left.
  VertexId take_heaviest() {
    while (firsts_[top_] == none<VertexId>) --top_;
    const VertexId vertex = firsts_[top_];
    unlink(vertex);
    entries_[vertex].is_taken = true;
    return vertex;
  }

 private:
  /// The waiting vertices of each weight form a linked list.
  struct Entry {
    std::uint32_t weight = 0;
    VertexId previous = none<VertexId>;
    VertexId next = none<VertexId>;
    bool is_taken = false;
  };

  void link(VertexId vertex) {
    Entry& entry = entries_[vertex];
    entry.previous = none<VertexId>;
    entry.next = std::exchange(firsts_[entry.weight], vertex);
    if (entry.next != none<VertexId>) entries_[entry.next].previous = vertex;
  }

  void unlink(VertexId vertex) {
    const Entry& entry = entries_[vertex];
    (entry.previous == none<VertexId> ? firsts_[entry.weight] : entries_[entry.previous].next) =
        entry.next;
    if (entry.next != none<VertexId>) entries_[entry.next].previous = entry.previous;
  }

  IdMap<VertexId, Entry> entries_;
  std::vector<VertexId> firsts_{none<VertexId>};
  std::uint32_t top_ = 0;
};

}  // namespace joinlab
