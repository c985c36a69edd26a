// How much a search may do. It counts steps, not seconds, so a result is the same on every machine.
#pragma once

#include <algorithm>
#include <cstdint>

namespace joinlab {

class Budget {
 public:
  /// Users give a budget in millions of steps. A million take about a millisecond.
  static constexpr std::uint64_t usual_millions = 3000;
  static Budget of_millions(std::uint64_t millions) {
    return Budget(std::min<std::uint64_t>(millions, 1'000'000'000'000) * 1'000'000);
  }

  explicit Budget(std::uint64_t steps = usual_millions * 1'000'000) : left_(steps) {}

  bool is_spent() const { return left_ == 0; }
  void spend(std::uint64_t steps) { left_ -= std::min(steps, left_); }
  /// Spends the steps only if there are more than that left.
  bool try_to_spend(std::uint64_t steps) {
    const bool has_enough = steps < left_;
    if (has_enough) left_ -= steps;
    return has_enough;
  }
  /// Moves one of so many equal parts into a budget of its own.
  Budget split_off(std::uint64_t parts) {
    const Budget part(left_ / parts);
    left_ -= part.left_;
    return part;
  }

 private:
  std::uint64_t left_;
};

}  // namespace joinlab
