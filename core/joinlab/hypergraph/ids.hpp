// Typed indices, and the two containers that are indexed by them.
#pragma once

#include <cstddef>
#include <cstdint>
#include <limits>
#include <vector>

namespace joinlab {

enum class VertexId : std::uint32_t {};
enum class EdgeId : std::uint32_t {};

template <class Id>
constexpr std::uint32_t raw(Id id) {
  return static_cast<std::uint32_t>(id);
}

template <class Id>
constexpr Id id_at(std::size_t index) {
  return static_cast<Id>(static_cast<std::uint32_t>(index));
}

template <class Id>
inline constexpr Id none = static_cast<Id>(std::numeric_limits<std::uint32_t>::max());

/// The ids 0, 1, …, count − 1, for a range-based loop.
template <class Id>
class IdRange {
 public:
  struct Iterator {
    std::uint32_t at;
    Id operator*() const { return static_cast<Id>(at); }
    void operator++() { ++at; }
    bool operator!=(Iterator other) const { return at != other.at; }
  };

  explicit IdRange(std::size_t count) : count_(static_cast<std::uint32_t>(count)) {}
  Iterator begin() const { return {0}; }
  Iterator end() const { return {count_}; }

 private:
  std::uint32_t count_;
};

/// A vector that takes only one kind of id as its index.
template <class Id, class Value>
class IdMap {
 public:
  IdMap() = default;
  explicit IdMap(std::size_t count, const Value& value = {}) : values_(count, value) {}

  decltype(auto) operator[](Id id) { return values_[raw(id)]; }
  decltype(auto) operator[](Id id) const { return values_[raw(id)]; }

  Id add(Value value) {
    values_.push_back(std::move(value));
    return id_at<Id>(values_.size() - 1);
  }
  void reserve(std::size_t count) { values_.reserve(count); }

  /// Later ids move down by one.
  void erase(Id id) { values_.erase(values_.begin() + raw(id)); }

  std::size_t size() const { return values_.size(); }
  bool empty() const { return values_.empty(); }
  IdRange<Id> ids() const { return IdRange<Id>(size()); }
  const std::vector<Value>& values() const { return values_; }
  auto begin() { return values_.begin(); }
  auto end() { return values_.end(); }
  auto begin() const { return values_.begin(); }
  auto end() const { return values_.end(); }
  bool operator==(const IdMap&) const = default;

 private:
  std::vector<Value> values_;
};

}  // namespace joinlab
