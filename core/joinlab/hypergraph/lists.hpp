// One list for each id, all in one flat array.
#pragma once

#include <numeric>
#include <span>
#include <vector>

#include "joinlab/hypergraph/ids.hpp"

namespace joinlab {

template <class Key, class Value>
class Lists {
 public:
  /// Groups pairs by key in linear time and keeps their order within a key. `each_pair(emit)` is
  /// called twice, and must call `emit(key, value)` for the same pairs both times.
  template <class EachPair>
  static Lists grouped(std::size_t key_count, EachPair each_pair) {
    Lists lists;
    auto& starts = lists.starts_;
    // Counting two places ahead lets the second pass use the array as its cursors.
    starts.assign(key_count + 2, 0);
    each_pair([&](Key key, const Value&) { ++starts[raw(key) + 2]; });
    std::partial_sum(starts.begin(), starts.end(), starts.begin());
    lists.values_.resize(starts.back());
    each_pair([&](Key key, const Value& value) { lists.values_[starts[raw(key) + 1]++] = value; });
    starts.pop_back();
    return lists;
  }

  /// Appends to the list that the next `close()` ends.
  void push(const Value& value) { values_.push_back(value); }
  Key close() {
    starts_.push_back(static_cast<std::uint32_t>(values_.size()));
    return id_at<Key>(size() - 1);
  }
  template <class Range>
  Key add(const Range& list) {
    values_.insert(values_.end(), list.begin(), list.end());
    return close();
  }

  std::span<const Value> operator[](Key key) const {
    return {values_.data() + starts_[raw(key)], values_.data() + starts_[raw(key) + 1]};
  }
  std::size_t size() const { return starts_.size() - 1; }
  std::size_t total() const { return values_.size(); }
  IdRange<Key> ids() const { return IdRange<Key>(size()); }

  /// For each value, the keys whose list holds it, ascending.
  Lists<Value, Key> transposed(std::size_t value_count) const {
    return Lists<Value, Key>::grouped(value_count, [&](auto emit) {
      for (const Key key : ids()) {
        for (const Value value : (*this)[key]) emit(value, key);
      }
    });
  }

  bool operator==(const Lists&) const = default;

 private:
  std::vector<std::uint32_t> starts_{0};
  std::vector<Value> values_;
};

}  // namespace joinlab
