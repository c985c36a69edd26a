#include "playback/player.hpp"

#include <algorithm>

namespace joinlab::ui {

void Player::shift_speed(int gears, double now) {
  gear_ = static_cast<std::size_t>(
      std::clamp(static_cast<int>(gear_) + gears, 0, static_cast<int>(speeds.size()) - 1));
  if (due_) due_ = std::min(*due_, now + interval());
}

bool Player::take_step(double now) {
  if (!due_ || now < *due_) return false;
  due_ = now + interval();
  return true;
}

}  // namespace joinlab::ui
