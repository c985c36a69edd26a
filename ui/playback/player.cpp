#include "editor/player.hpp"

namespace joinlab::ui {

void Player::toggle(Workbench& bench, double now) {
  const bool browses = bench.explorer() != nullptr && bench.explorer()->has_trees();
  if (playing() || bench.question() != nullptr || (bench.run().step_count() == 1 && !browses))
    return pause();
  const bool again = bench.at_end() && !browses;
  if (again) bench.seek(0);
  due_ = again ? now + interval() : now;
}

void Player::go_to(Workbench& bench, std::size_t index) {
  pause();
  if (std::min(index, bench.last_step()) != bench.index() || bench.question() != nullptr)
    bench.seek(index);
}

void Player::go_by(Workbench& bench, int steps) {
  bench.explore([&](Explorer& explorer) { explorer.browse(steps > 0); });
  // A step back from a question shows the step that it came after.
  if (bench.question() != nullptr && steps < 0) ++steps;
  go_to(bench, static_cast<std::size_t>(std::max(static_cast<int>(bench.index()) + steps, 0)));
}

void Player::go_to_key(Workbench& bench, int direction) {
  std::vector<std::size_t> keys = bench.run().key_steps();
  keys.insert(keys.begin(), 0);
  keys.push_back(bench.run().step_count() - 1);
  go_to(bench, direction > 0
                   ? *std::upper_bound(keys.begin(), keys.end() - 1, bench.index())
                   : *(std::lower_bound(keys.begin() + 1, keys.end(), bench.index()) - 1));
}

void Player::shift_speed(int gears, double now) {
  gear_ = static_cast<std::size_t>(
      std::clamp(static_cast<int>(gear_) + gears, 0, static_cast<int>(speeds.size()) - 1));
  if (due_) due_ = std::min(*due_, now + interval());
}

void Player::advance(Workbench& bench, double now) {
  if (!due_ || now < *due_) return;
  bench.seek(bench.index() + 1);
  due_ = now + interval();
  bench.explore([](Explorer& explorer) { explorer.browse(true); });
  if ((bench.at_end() && bench.explorer() == nullptr) || bench.question() != nullptr) pause();
}

}  // namespace joinlab::ui
