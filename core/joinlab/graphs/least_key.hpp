// A key for each vertex, and the vertex with the least one, as a tournament tree.
#pragma once

#include <utility>

#include "joinlab/hypergraph/ids.hpp"

namespace joinlab {

class LeastKey {
 public:
  using Key = std::pair<std::uint64_t, std::uint64_t>;

  /// No vertex has a key yet.
  explicit LeastKey(std::size_t count) : keys_(count, absent), winners_(2 * count) {
    for (std::size_t at = 2 * count; at-- > 1;)
      winners_[at] = at >= count ? id_at<VertexId>(at - count) : winners_[2 * at];
  }

  /// Requires a vertex with a key.
  VertexId least() const { return winners_[1]; }

  /// O(log n).
  void set(VertexId vertex, Key key) {
    keys_[vertex] = key;
    for (std::size_t at = (keys_.size() + raw(vertex)) / 2; at > 0; at /= 2) {
      const VertexId left = winners_[2 * at];
      const VertexId right = winners_[2 * at + 1];
      const VertexId winner = keys_[right] < keys_[left] ? right : left;
      if (std::exchange(winners_[at], winner) == winner && winner != vertex) return;
    }
  }
  void remove(VertexId vertex) { set(vertex, absent); }

 private:
  static constexpr Key absent{~std::uint64_t{0}, 0};

  IdMap<VertexId, Key> keys_;
  std::vector<VertexId> winners_;
};

}  // namespace joinlab
