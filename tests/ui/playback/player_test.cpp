#include "playback/player.hpp"

#include <catch_amalgamated.hpp>

namespace joinlab::test {

using namespace ui;

TEST_CASE("A step is due at once, then after each interval, and sooner at a higher speed") {
  Player player;
  CHECK_FALSE(player.take_step(0));
  player.play(10);
  CHECK(player.take_step(10));
  CHECK_FALSE(player.take_step(12));
  player.shift_speed(99, 12);
  CHECK(player.speed() == Player::speeds.back());
  CHECK(player.take_step(12.2));
  player.pause();
  CHECK_FALSE(player.take_step(99));
}

}  // namespace joinlab::test
