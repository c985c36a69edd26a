// A sequence of ids, cut into classes that can only get finer.
#pragma once

#include <span>
#include <utility>

#include "joinlab/hypergraph/ids.hpp"

namespace joinlab {

enum class ClassId : std::uint32_t {};

/// To split a class, `mark` some of its members and then call `split`. The cost is in proportion to
/// the number marked.
template <class Id>
class OrderedPartition {
 public:
  enum class Side { front, back };

  /// One class of the ids below `count`, ascending.
  explicit OrderedPartition(std::size_t count) : class_of_(count) {
    order_.reserve(count);
    position_.reserve(count);
    classes_.reserve(count + 1);
    for (const Id id : IdRange<Id>(count)) {
      order_.push_back(id);
      position_.add(raw(id));
    }
    classes_.add({0, static_cast<std::uint32_t>(count)});
  }

  const std::vector<Id>& order() const { return order_; }
  ClassId class_of(Id id) const { return class_of_[id]; }
  std::uint32_t start(ClassId of) const { return classes_[of].begin; }
  std::span<const Id> members(ClassId of) const {
    return {order_.data() + classes_[of].begin, order_.data() + classes_[of].end};
  }

  /// Moves the id to one side of its class; all marks of a class must name the same. Returns
  /// whether it is the first mark there.
  bool mark(Id id, Side side) {
    Range& range = classes_[class_of_[id]];
    const std::uint32_t target =
        side == Side::front ? range.begin + range.marked : range.end - 1 - range.marked;
    std::swap(order_[position_[id]], order_[target]);
    std::swap(position_[order_[position_[id]]], position_[id]);
    return ++range.marked == 1;
  }

  /// Cuts the marked members off, and returns the class that is new: the smaller half, or `none` if
  /// all were marked.
  ClassId split(ClassId of, Side side) {
    Range& range = classes_[of];
    const std::uint32_t marked = std::exchange(range.marked, 0);
    if (marked == range.end - range.begin) return none<ClassId>;
    const std::uint32_t cut = side == Side::front ? range.begin + marked : range.end - marked;
    const bool front_is_new = cut - range.begin <= range.end - cut;
    const ClassId fresh = classes_.add(front_is_new ? Range{std::exchange(range.begin, cut), cut}
                                                    : Range{cut, std::exchange(range.end, cut)});
    for (const Id id : members(fresh)) class_of_[id] = fresh;
    return fresh;
  }

  /// Splits each class that holds some of these ids, and puts them to that side.
  void refine(std::span<const Id> ids, Side side) {
    touched_.clear();
    for (const Id id : ids) {
      if (mark(id, side)) touched_.push_back(class_of(id));
    }
    for (const ClassId hit : touched_) split(hit, side);
  }

 private:
  struct Range {
    std::uint32_t begin;
    std::uint32_t end;
    std::uint32_t marked = 0;
  };

  std::vector<Id> order_;
  IdMap<Id, std::uint32_t> position_;
  IdMap<Id, ClassId> class_of_;
  IdMap<ClassId, Range> classes_;
  std::vector<ClassId> touched_;
};

}  // namespace joinlab
