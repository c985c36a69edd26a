#include "assessment/assessment.hpp"

#include <catch_amalgamated.hpp>

#include "assessment/achievements.hpp"
#include "ui/sessions.hpp"

namespace joinlab::test {

using namespace ui;

namespace {

/// Predict is on in GYO, and the first question has been given up.
struct Predicting {
  Editor editor{document_from("A: a b\nB: b c\nC: c d")};
  Playback playback{editor, lesson_named("gyo")};
  Assessment assessment{playback};

  Predicting() {
    assessment.set_predicting(true);
    assessment.seek(99);
    assessment.give_up();
  }

  void start(std::string_view lesson) {
    playback.start({&lesson_named(lesson)});
    assessment.begin_run(0);
  }
};

}  // namespace

TEST_CASE_METHOD(Predicting, "Each run keeps its attempt, also in another assessment") {
  start("rehang");
  CHECK(assessment.quiz()->asked() == 0);
  start("explore");
  CHECK((assessment.quiz() == nullptr && assessment.allows_editing()));

  Playback reloaded(editor, exploration());
  Assessment other(reloaded);
  for (const Attempt& attempt : assessment.attempts()) other.resume(attempt);
  reloaded.start({&lesson_named("gyo")});
  other.begin_run(0);
  start("gyo");
  CHECK((assessment.quiz()->asked() == 1 && other.quiz()->asked() == 1));
  CHECK_FALSE(assessment.allows_editing());
}

TEST_CASE_METHOD(Predicting, "A course neither sees nor changes the student's own attempts") {
  assessment.enter_course();
  start("gyo");
  CHECK(assessment.quiz() == nullptr);
  assessment.begin_task(true);
  CHECK(assessment.quiz()->asked() == 0);
  assessment.set_predicting(false);
  assessment.seek(2);
  CHECK(actions_text(assessment.attempt().actions) == "h 2");

  assessment.leave_course();
  start("gyo");
  CHECK((actions_text(assessment.attempt().actions) == "s" && !assessment.is_graded()));
}

TEST_CASE("A lesson is achieved at its last step, and a challenge only by its solution") {
  Editor editor(document_from("A: a b\nB: b c"));
  Playback playback(editor, lesson_named("gyo"));
  Achievements achievements;
  const auto is_achieved_at = [&](std::size_t index) {
    playback.seek(index);
    achievements.note(playback);
    return achievements.has(playback.lesson());
  };
  CHECK_FALSE(is_achieved_at(1));
  CHECK(is_achieved_at(99));
  playback.start({&lesson_named("challenge-join-tree")});
  CHECK_FALSE(is_achieved_at(1));
  editor.set_links({{EdgeId{0}, EdgeId{1}}});
  playback.start(playback.next_setup());
  CHECK((is_achieved_at(1) && achievements.solved_challenges() == 1));
}

}  // namespace joinlab::test
