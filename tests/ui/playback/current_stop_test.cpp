#include "playback/current_stop.hpp"

#include <catch_amalgamated.hpp>

#include "ui/sessions.hpp"

namespace joinlab::test {

using namespace ui;

TEST_CASE("A stop's rules hold in its lesson, and for a task only on its run") {
  Editor editor(document_from("A: a b\nB: b c"));
  Playback playback(editor, lesson_named("rehang"));
  CurrentStop stop(playback);
  CHECK_FALSE((stop.is_in_course() || stop.is_shown()));
  const bool asks = GENERATE(false, true);
  stop.enter({{1, 2}, {"tree"}, asks, true});
  CHECK((stop.is_plain() && stop.rules().steps.last == 2 && stop.is_graded() == asks));

  editor.set_root("B", 0);
  playback.start(playback.next_setup());
  CHECK(stop.is_shown() == !asks);
  playback.start({&lesson_named("gyo")});
  CHECK((stop.is_in_course() && stop.asks() == asks));
  CHECK_FALSE(
      (stop.is_shown() || stop.is_plain() || stop.is_graded() || stop.rules().steps.first > 0));
  stop.leave();
  CHECK_FALSE((stop.is_in_course() || stop.asks()));
}

}  // namespace joinlab::test
