// Where algorithms put the edges of a result graph, which may be too many to keep.
#pragma once

#include <functional>
#include <limits>
#include <span>
#include <utility>
#include <vector>

#include "joinlab/hypergraph/ids.hpp"

namespace joinlab {

/// An edge between two hyperedges. In a subset graph, `first` is the subset.
using EdgePair = std::pair<EdgeId, EdgeId>;

class PairSink {
 public:
  using Consumer = std::function<void(std::span<const EdgePair>)>;

  /// Keeps all pairs until `take()`.
  PairSink() = default;
  /// Hands the pairs on in batches; `flush()` hands on the last one.
  explicit PairSink(Consumer consumer) : consumer_(std::move(consumer)), batch_size_(1 << 14) {}

  void add(EdgeId first, EdgeId second) {
    pairs_.emplace_back(first, second);
    if (pairs_.size() == batch_size_) flush();
  }
  void flush() {
    if (!consumer_) return;
    consumer_(pairs_);
    pairs_.clear();
  }
  std::vector<EdgePair> take() { return std::exchange(pairs_, {}); }

 private:
  Consumer consumer_;
  std::size_t batch_size_ = std::numeric_limits<std::size_t>::max();
  std::vector<EdgePair> pairs_;
};

/// All pairs that `fill(sink)` adds, in batches. Unlike one growing array, they are never copied
/// again, and take 8 bytes each at any time.
template <class Fill>
std::vector<std::vector<EdgePair>> collect_batches(Fill fill) {
  std::vector<std::vector<EdgePair>> batches;
  PairSink sink(
      [&](std::span<const EdgePair> batch) { batches.emplace_back(batch.begin(), batch.end()); });
  fill(sink);
  sink.flush();
  return batches;
}

/// All pairs that `fill(sink)` adds.
template <class Fill>
std::vector<EdgePair> collect_pairs(Fill fill) {
  PairSink sink;
  fill(sink);
  return sink.take();
}

/// How many pairs `fill(sink)` adds, in constant memory.
template <class Fill>
std::uint64_t count_pairs(Fill fill) {
  std::uint64_t count = 0;
  PairSink sink([&](std::span<const EdgePair> batch) { count += batch.size(); });
  fill(sink);
  sink.flush();
  return count;
}

}  // namespace joinlab
