// Steps a lesson on as time passes, or in Explore goes through the join trees. Times are in
// seconds.
#pragma once

#include "editor/workbench.hpp"

namespace joinlab::ui {

class Player {
 public:
  static constexpr std::array speeds{0.25F, 0.5F, 1.0F, 2.0F, 4.0F, 8.0F, 16.0F};

  bool playing() const { return due_.has_value(); }
  /// When the next step is due, while it plays.
  std::optional<double> due() const { return due_; }
  float speed() const { return speeds.at(gear_); }

  /// At the end, playing starts again from the first step.
  void toggle(Workbench& bench, double now);
  void pause() { due_.reset(); }
  /// Pauses, and goes to a step.
  void go_to(Workbench& bench, std::size_t index);
  void go_by(Workbench& bench, int steps);
  /// To the next key step in the direction, or else to the end or the start.
  void go_to_key(Workbench& bench, int direction);
  void shift_speed(int gears, double now);
  void advance(Workbench& bench, double now);

 private:
  double interval() const { return 2.4 / speed(); }

  std::optional<double> due_;
  std::size_t gear_ = 2;
};

}  // namespace joinlab::ui
