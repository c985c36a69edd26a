#include "session/opening.hpp"
#include "course/fields.hpp"

#include <catch_amalgamated.hpp>

#include "course/stop.hpp"
#include "session/drawing.hpp"
#include "session/stepping.hpp"
#include "ui/sessions.hpp"

namespace joinlab::test {

using namespace ui;

namespace {

/// The user has edited a hypergraph of their own, and stands in the middle of GYO.
struct OwnWork {
  Session session;
  std::string saved;

  OwnWork() {
    open(session, "P: x y\nQ: y z");
    add_free_vertex(session);
    choose_lesson(session, lesson_named("gyo"));
    session.pictures.prefer(Style::matrix);
    seek(session, 2);
    saved = saved_file(session);
  }

  bool shows_own_document() const { return session.editor.text().starts_with("P: x y\nQ: y z"); }
};

}  // namespace

TEST_CASE(
    "A challenge's own hypergraph gives way to the next lesson's, and Predict asks from where it "
    "is") {
  Session session;
  choose_lesson(session, challenges().front());
  choose_lesson(session, lesson_named("rehang"));
  CHECK(session.editor.document().source == example_named("deep").text);
  session.assessment.seek(6);
  session.assessment.set_predicting(true);
  session.assessment.seek(1000);
  CHECK(session.playback.index() == 6);
  CHECK(session.assessment.question() != nullptr);
}

TEST_CASE_METHOD(OwnWork, "Challenges end in the user's own document, with its history") {
  for (const Lesson& challenge : challenges()) {
    choose_lesson(session, challenge);
    CHECK_FALSE(session.editor.history().can_undo());
    open_empty_drawing(session);
    add_free_vertex(session);
    choose_lesson(session, challenge);
  }
  if (GENERATE(false, true)) {
    ask_about(session, Class::gamma);
    CHECK(session.editor.text() == challenges().back().start_text);
    add_free_vertex(session);
  }
  choose_lesson(session, lesson_named("gyo"));
  seek(session, 2);
  CHECK(saved_file(session) == saved);
  undo(session);
  CHECK(session.editor.text() == "P: x y\nQ: y z");
}

TEST_CASE_METHOD(OwnWork, "A course ends where the user was, whatever was done at its stops") {
  open_stop(session, stop_from({{"lesson", "bachman"}, {"task", "predict"}}), {"ada", {}, true});
  choose_lesson(session, lesson_named("interval-subsets"));
  CHECK(session.stop.is_in_course());
  open_stop(session, stop_from({{"example", "shop"}, {"view", "incidence"}}));
  add_free_vertex(session);
  leave_course(session);
  CHECK(saved_file(session) == saved);
  CHECK(session.assessment.quiz() == nullptr);
}

TEST_CASE_METHOD(OwnWork,
                 "A challenge that is chosen in a course ends the course, but not the visit") {
  open_stop(session, stop_from({{"lesson", "bachman"}, {"steps", "2-3"}}));
  choose_lesson(session, challenges().front());
  leave_course(session);
  CHECK((session.playback.lesson().is_challenge() && session.playback.index() == 0));
  choose_lesson(session, first_lesson());
  CHECK(shows_own_document());
}

TEST_CASE_METHOD(
    OwnWork, "What is opened on a visit is the user's, and undo leads to their earlier document") {
  GENERATE(false, true) ? open_stop(session, stop_from({{"lesson", "gyo"}}))
                        : choose_lesson(session, challenges().back());
  open(session, "R: r s");
  choose_lesson(session, first_lesson());
  CHECK((session.editor.text() == "R: r s" && !session.stop.is_in_course()));
  undo(session);
  CHECK(shows_own_document());
}

TEST_CASE_METHOD(OwnWork,
                 "A challenge starts afresh, and undo brings back what was drawn there last") {
  const Lesson& challenge = challenges().back();
  choose_lesson(session, challenge);
  add_free_vertex(session);
  const std::string drawn = session.editor.text();
  const std::vector<std::function<void()>> ways_out{
      [&] { ask_about(session, Class::beta); },
      [&] { choose_lesson(session, challenges().front()); },
      [&] { choose_lesson(session, exploration()); }};
  for (const auto& leave : ways_out) {
    leave();
    choose_lesson(session, challenge);
    CHECK(session.editor.text() == challenge.start_text);
    undo(session);
    CHECK(session.editor.text() == drawn);
  }
}

TEST_CASE_METHOD(OwnWork, "A reload leaves nothing to undo, and no lesson replaces its document") {
  Session reloaded;
  const auto reopen = [&](const std::string& file, Arrival arrival) {
    const ReadDocument read = read_document(file);
    open_with_settings(reloaded, read.document, read.settings, arrival);
    CHECK_FALSE(reloaded.editor.history().can_undo());
  };
  reopen(saved, Arrival::reloaded);
  CHECK(saved_file(reloaded) == saved);
  if (GENERATE(false, true)) {
    choose_lesson(session, challenges().back());
    add_free_vertex(session);
    reopen(saved_file(session), Arrival::reloaded_visit);
  }
  choose_lesson(reloaded, lesson_named("bachman"));
  CHECK(reloaded.playback.model().name(EdgeId{0}) == "P");
}

TEST_CASE_METHOD(OwnWork,
                 "A saved challenge is a visit only if it has the challenge's own hypergraph") {
  const Lesson& challenge = challenges().front();
  const bool has_start = GENERATE(false, true);
  open_with_settings(session, document_from(has_start ? challenge.start_text : "T: t"),
                     {{"lesson", std::string(challenge.id)}});
  choose_lesson(session, first_lesson());
  CHECK(shows_own_document() == has_start);
}

}  // namespace joinlab::test
