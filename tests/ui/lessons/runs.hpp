// What the tests of the lessons share.
#pragma once

#include <catch_amalgamated.hpp>

#include "lessons/examples.hpp"
#include "support/samples.hpp"
#include "ui/sessions.hpp"

namespace joinlab::test {

/// Calls `check` for seeded random hypergraphs that the lesson takes.
inline void for_runs(std::string_view lesson, int rounds,
                     const std::function<void(ui::Session&)>& check) {
  Random random(7);
  ui::Session session;
  choose_lesson(session, ui::lesson_named(lesson));
  for (int round = 0; round < rounds;) {
    const std::string text = text_of(random_sample(random, 6));
    INFO(text);
    open(session, text);
    if (session.playback.step().refused) continue;
    check(session);
    ++round;
  }
}

inline std::string all_narration(const ui::Session& session) {
  std::string all;
  for (std::size_t at = 0; at < session.playback.run().step_count(); ++at)
    all += session.playback.run().step(at).narration();
  return all;
}

inline std::size_t last_step(const ui::Session& session) {
  return session.playback.run().step_count() - 1;
}

/// The lines of all boxes of the view, each followed by a line break.
inline std::string text_in(const ui::Session& session, std::string_view view,
                           ui::Vec2 size = room) {
  std::string all;
  for (const ui::Box& box : session.pictures.picture(view, size)->boxes) {
    for (const ui::TextLine& line : box.lines) all += line.text.plain() + "\n";
  }
  return all;
}

}  // namespace joinlab::test
