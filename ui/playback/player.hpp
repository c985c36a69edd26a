// The clock that says when a playing lesson takes its next step. Times are in seconds.
#pragma once

#include <array>
#include <optional>

namespace joinlab::ui {

class Player {
 public:
  static constexpr std::array speeds{0.25F, 0.5F, 1.0F, 2.0F, 4.0F, 8.0F, 16.0F};

  bool playing() const { return due_.has_value(); }
  /// When the next step is due, while the lesson plays.
  std::optional<double> due() const { return due_; }
  float speed() const { return speeds.at(gear_); }

  /// The first step is due at once.
  void play(double now) { due_ = now; }
  void pause() { due_.reset(); }
  void shift_speed(int gears, double now);
  /// Returns whether a step is due, and if so starts to wait for the next.
  bool take_step(double now);

 private:
  double interval() const { return 2.4 / speed(); }

  std::optional<double> due_;
  std::size_t gear_ = 2;
};

}  // namespace joinlab::ui
