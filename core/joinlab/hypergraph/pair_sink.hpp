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
  explicit PairSink(Consumer consumer) : consumer_(std::move(consumer)) {}

  void add(EdgeId first, EdgeId second) {
    if (count_ == pairs_.size()) make_room();
    pairs_[count_++] = {first, second};
  }
  /// Adds (first, second) for each of the seconds.
  void add_all(EdgeId first, std::span<const EdgeId> seconds) {
    while (count_ + seconds.size() > pairs_.size()) {
      const std::size_t room = pairs_.size() - count_;
      append(first, seconds.first(room));
      seconds = seconds.subspan(room);
      make_room();
    }
    append(first, seconds);
  }
  void flush() {
    if (consumer_) consumer_({pairs_.data(), std::exchange(count_, 0)});
  }
  std::vector<EdgePair> take() {
    pairs_.resize(std::exchange(count_, 0));
    return std::exchange(pairs_, {});
  }

 private:
  void make_room();
  void append(EdgeId first, std::span<const EdgeId> seconds) {
    EdgePair* out = pairs_.data() + count_;
    for (const EdgeId second : seconds) *out++ = {first, second};
    count_ += seconds.size();
  }

  Consumer consumer_;
  /// The first `count_` are in use.
  std::vector<EdgePair> pairs_;
  std::size_t count_ = 0;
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
