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
  explicit WeightQueue(std::size_t count) : weight_(count), is_taken_(count), levels_(1) {
    while (count > 0) levels_[0].push_back(id_at<VertexId>(--count));
  }

  std::uint32_t weight(VertexId vertex) const { return weight_[vertex]; }
  bool is_taken(VertexId vertex) const { return is_taken_[vertex] != 0; }

  void raise(VertexId vertex) {
    if (++weight_[vertex] == levels_.size()) levels_.emplace_back();
    levels_[weight_[vertex]].push_back(vertex);
    top_ = std::max(top_, weight_[vertex]);
  }

  /// Requires that one is left.
  VertexId take_heaviest() {
    while (true) {
      while (levels_[top_].empty()) --top_;
      const VertexId vertex = levels_[top_].back();
      levels_[top_].pop_back();
      // A raised vertex leaves its old entries behind, and is taken before they come up.
      if (std::exchange(is_taken_[vertex], 1) == 0) return vertex;
    }
  }

 private:
  IdMap<VertexId, std::uint32_t> weight_;
  IdMap<VertexId, std::uint8_t> is_taken_;
  std::vector<std::vector<VertexId>> levels_;
  std::uint32_t top_ = 0;
};

}  // namespace joinlab
