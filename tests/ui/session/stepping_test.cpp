#include "session/stepping.hpp"

#include <catch_amalgamated.hpp>

#include "ui/sessions.hpp"

namespace joinlab::test {

using namespace ui;

TEST_CASE("The player steps when a step is due, stops at the end and finds key moments") {
  Session session;
  toggle_play(session, 0);
  for (const double now : {0.0, 0.1, 1.0}) advance(session, now);
  CHECK(session.playback.index() == 1);
  for (int second = 0; second < 100; ++second) advance(session, second);
  CHECK(session.playback.at_end());
  CHECK_FALSE(session.player.playing());

  seek_key_step(session, -1);
  CHECK(session.playback.index() == session.playback.run().key_steps().back());
  step_by(session, -100);
  seek_key_step(session, -1);
  CHECK(session.playback.index() == 0);
  seek_key_step(session, 1);
  CHECK(session.playback.index() == session.playback.run().key_steps().front());
}

TEST_CASE("Each way of stepping drops the selection") {
  Session session;
  choose_lesson(session, lesson_named(GENERATE("rehang", "explore")));
  const std::vector<std::function<void()>> ways{
      [&] { step_by(session, 1); },     [&] { step_by(session, -1); },
      [&] { seek(session, 3); },        [&] { seek_key_step(session, 1); },
      [&] { toggle_play(session, 0); }, [&] { advance(session, 9); }};
  for (const auto& step : ways) {
    session.selection.set({EdgeId{0}});
    step();
    CHECK(session.selection.things().empty());
  }
}

}  // namespace joinlab::test
