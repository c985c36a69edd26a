// One list for each id, all in one flat array.
#pragma once

#include <algorithm>
#include <array>
#include <numeric>
#include <span>
#include <utility>
#include <vector>

#include "joinlab/hypergraph/ids.hpp"

namespace joinlab {

template <class Key, class Value>
class Lists {
 public:
  Lists() = default;
  /// `starts` has the position of each list in `values`, from 0, and then the number of values.
  Lists(std::vector<std::uint32_t> starts, std::vector<Value> values)
      : starts_(std::move(starts)), values_(std::move(values)) {}

  /// Groups pairs by key in linear time and keeps their order within a key. `each_pair(emit)` is
  /// called twice, and must call `emit(key, value)` for the same pairs both times.
  template <class EachPair>
  static Lists grouped(std::size_t key_count, EachPair each_pair) {
    return counted_then_placed(
        key_count,
        [&](std::uint32_t* counts) {
          each_pair([&](Key key, const Value&) { ++counts[raw(key)]; });
        },
        [&](std::uint32_t* cursors, Value* target) {
          each_pair([&](Key key, const Value& value) { target[cursors[raw(key)]++] = value; });
        });
  }

  /// Lists of `size_of(key)` values, to be written in any order through `writable`.
  template <class SizeOf>
  static Lists of_sizes(std::size_t key_count, SizeOf size_of) {
    Lists lists;
    lists.starts_.reserve(key_count + 1);
    for (const Key key : IdRange<Key>(key_count))
      lists.starts_.push_back(lists.starts_.back() + static_cast<std::uint32_t>(size_of(key)));
    lists.values_.resize(lists.starts_.back());
    return lists;
  }
  std::span<Value> writable(Key key) {
    return {values_.data() + starts_[raw(key)], values_.data() + starts_[raw(key) + 1]};
  }

  /// `fill(key, out)` writes the key's list from `out` on, and returns its end. It may write
  /// one value too many. All lists together hold at most `most` values.
  template <class Fill>
  static Lists filled(std::size_t key_count, std::size_t most, Fill fill) {
    Lists lists;
    lists.refill(key_count, most, fill);
    return lists;
  }

  /// The same, in the memory of these lists.
  template <class Fill>
  void refill(std::size_t key_count, std::size_t most, Fill fill) {
    starts_.assign(key_count + 1, 0);
    values_.resize(most + 1);
    Value* end = values_.data();
    for (const Key key : IdRange<Key>(key_count)) {
      end = fill(key, end);
      starts_[raw(key) + 1] = static_cast<std::uint32_t>(end - values_.data());
    }
    values_.resize(starts_.back());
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

  void reserve(std::size_t keys, std::size_t values) {
    starts_.reserve(keys + 1);
    values_.reserve(values);
  }
  void clear() {
    starts_.resize(1);
    values_.clear();
  }

  std::span<const Value> operator[](Key key) const {
    return {values_.data() + starts_[raw(key)], values_.data() + starts_[raw(key) + 1]};
  }
  /// All lists, one after the other.
  std::span<const Value> values() const { return values_; }
  std::span<const std::uint32_t> starts() const { return starts_; }
  std::size_t size() const { return starts_.size() - 1; }
  std::size_t total() const { return values_.size(); }
  IdRange<Key> ids() const { return IdRange<Key>(size()); }

  /// For each value, the keys whose list holds it, ascending.
  Lists<Value, Key> transposed(std::size_t value_count) const {
    return Lists<Value, Key>::counted_then_placed(
        value_count,
        [&](std::uint32_t* counts) {
          for (const Value value : values_) ++counts[raw(value)];
        },
        [&](std::uint32_t* cursors, Key* target) { scatter(cursors, target); });
  }

  /// Sorts each list in linear time, given the result of `transposed`.
  void sort_from(const Lists<Value, Key>& transpose) {
    std::vector<std::uint32_t> cursors = starts_;
    transpose.scatter(cursors.data(), values_.data());
  }

  /// Whether each list ascends, with no value twice.
  bool is_strictly_sorted() const {
    // A count over the whole array has no branch. Only the borders between lists may add to it.
    std::size_t falls = 0;
    for (std::size_t at = 1; at < values_.size(); ++at)
      falls += values_[at - 1] >= values_[at] ? 1 : 0;
    for (std::size_t at = 1; at < size(); ++at) {
      const std::uint32_t start = starts_[at];
      if (start > 0 && start < starts_[at + 1] && values_[start - 1] >= values_[start]) --falls;
    }
    return falls == 0;
  }

  bool operator==(const Lists&) const = default;

 private:
  template <class, class>
  friend class Lists;

  template <class Count, class Place>
  static Lists counted_then_placed(std::size_t key_count, Count count, Place place) {
    Lists lists;
    auto& starts = lists.starts_;
    // Counting two places ahead lets the second pass use the array as its cursors.
    starts.assign(key_count + 2, 0);
    count(starts.data() + 2);
    std::partial_sum(starts.begin(), starts.end(), starts.begin());
    lists.values_.resize(starts.back());
    place(starts.data() + 1, lists.values_.data());
    starts.pop_back();
    return lists;
  }

  void scatter(std::uint32_t* cursors, Key* target) const {
    // The end of a short list cannot be predicted, so the loop runs over all values at once.
    constexpr std::uint32_t run = 1024;
    std::array<std::uint32_t, run> lists_ending{};
    const std::uint32_t* end = starts_.data() + 1;
    std::uint32_t key = 0;
    for (std::size_t first = 0; first < starts_.back(); first += run) {
      const std::size_t count = std::min<std::size_t>(run, starts_.back() - first);
      for (; *end < first + count; ++end) ++lists_ending[*end - first];
      for (std::size_t at = 0; at < count; ++at) {
        key += std::exchange(lists_ending[at], 0);
        target[cursors[raw(values_[first + at])]++] = Key{key};
      }
    }
  }

  std::vector<std::uint32_t> starts_{0};
  std::vector<Value> values_;
};

}  // namespace joinlab
