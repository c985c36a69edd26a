#include <bit>
#include <catch_amalgamated.hpp>

#include "course/fields.hpp"
#include "course/marks.hpp"
#include "exports/worksheet.hpp"
#include "support/samples.hpp"
#include "ui/sessions.hpp"

namespace joinlab::test {

using namespace ui;

TEST_CASE("Marks that are worked out again equal the score that the student saw, in every lesson") {
  Random random(18);
  for (const Lesson& lesson : lessons()) {
    if (!lesson.is_algorithm() || lesson.id == "elimination") continue;
    const Stop stop{
        .lesson = &lesson, .task = Stop::Task::predict, .has_own_instances = random.one_in(2)};
    CAPTURE(lesson.id, stop.has_own_instances);
    Session session;
    open_stop(session, stop, {"ada 1", {}, true});
    REQUIRE_FALSE(session.playback.step().refused);
    for (session.assessment.seek(1'000'000); session.assessment.question() != nullptr;
         session.assessment.seek(1'000'000)) {
      const Question question = *session.assessment.question();
      if (random.one_in(4)) {
        session.assessment.give_up();
        continue;
      }
      const bool guesses = random.one_in(3) && !question.candidates.empty();
      for (const Thing thing : Things(session.assessment.quiz()->picked()))
        session.assessment.pick(thing);
      if (question.form == Question::Form::one) {
        session.assessment.pick(random.pick(guesses ? question.candidates : question.right));
        continue;
      }
      for (const Thing thing : guesses ? Things{random.pick(question.candidates)} : question.right)
        session.assessment.pick(thing);
      session.assessment.check();
    }
    Session teacher;
    const Marks marks = marks_for(teacher, stop, {"ada 1", work_at_stop(session), true});
    CHECK((marks.is_finished && marks.helped == 0 && marks.questions > 0));
    CHECK(marks.right == session.assessment.quiz()->right());
    CHECK(marks.questions == session.assessment.quiz()->asked());
    CHECK(marks.answers.size() == session.assessment.attempt().actions.size());
    open_stop(teacher, stop, {"ada 1", work_at_stop(session), true});
    teacher.assessment.seek(1'000'000);
    CHECK(teacher.playback.step().narration() == session.playback.step().narration());
  }
}

TEST_CASE("Looking ahead is recorded, and what was seen no longer counts as right") {
  const Stop stop = stop_from({{"lesson", "rehang"}, {"task", "predict"}});
  Session session;
  open_stop(session, stop, {"", {}, true});
  const auto answer = [&] {
    session.assessment.seek(99);
    for (const Thing thing : Things(session.assessment.question()->right))
      session.assessment.pick(thing);
    session.assessment.check();
  };
  answer();
  ask_about(session, Class::gamma);
  go_to_lesson(session, lesson_named("rehang"));
  answer();
  answer();
  CHECK((session.assessment.quiz()->right() == 2 && session.assessment.quiz()->asked() == 3));
  session.assessment.set_predicting(false);
  session.assessment.seek(99);
  session.assessment.set_predicting(true);
  for (session.assessment.seek(99); session.assessment.question() != nullptr;
       session.assessment.seek(99))
    answer();
  Session teacher;
  const Marks marks = marks_for(teacher, stop, {"", work_at_stop(session), true});
  CHECK(marks.right == 2);
  CHECK(marks.helped == marks.questions - 2);
  for (const char* forged : {"a v99", "x", "a e0 ;;", "s;s;s;s;s;s;s;s;s;s;s;s;s;s", "a o7"})
    CHECK_THROWS_AS(marks_for(teacher, stop, {"", {actions_from(forged)}, true}),
                    std::invalid_argument);
}

TEST_CASE("A stop opens what was on the screen, and keeps to its steps") {
  Session session;
  open(session, GENERATE("P: x a\nQ: x b\nT: b c", "graph { a -- b -- c; d }",
                         "SELECT 1 FROM r, s, t WHERE r.a = s.a AND s.b = t.b"));
  change_document(session, [](Editor& editor) {
    editor.move({VertexId{0}}, {300, 300});
    editor.end_move();
  });
  choose_root(session, EdgeId{1});
  session.assessment.seek(2);
  Fields stop = fields_of(stop_here(session));
  CHECK(stop.at("steps") == "3-");
  stop["steps"] = "3-4";
  Session other;
  open_stop(other, stop_from(stop));
  CHECK(other.playback.step().narration() == session.playback.step().narration());
  CHECK(spelled(other.playback.model().named()) == spelled(session.playback.model().named()));
  CHECK(length(other.pictures.shown_places()[VertexId{0}] -
               session.pictures.shown_places()[VertexId{0}]) < 1);
  other.assessment.seek(0);
  CHECK((other.playback.index() == 2 && !other.editor.history().can_undo()));
  other.assessment.seek(99);
  CHECK((other.playback.index() == 3 && other.playback.at_end()));
  for (const auto& [key, value] : Fields{{"steps", "9-2"},
                                         {"task", "challenge"},
                                         {"show", "diagram"},
                                         {"tree", "1 9"},
                                         {"present", "1 9"},
                                         {"present", "all"},
                                         {"lesson", "x"}}) {
    Fields faulty = stop;
    faulty[key] = value;
    CHECK_THROWS_AS(open_stop(other, stop_from(faulty)), std::invalid_argument);
  }
}

TEST_CASE("A challenge is marked from the links or the drawing") {
  Session session;
  const auto mark = [&](const Stop& stop, const char* links, std::optional<std::string> drawing) {
    return marks_for(session, stop, {"", {{}, script_from(links), {std::move(drawing)}}}).right;
  };
  const Stop tree = stop_from(
      {{"lesson", "challenge-join-tree"}, {"task", "challenge"}, {"document", "a b\nb c\nc d"}});
  CHECK(mark(tree, "e0 e1 e1 e2", {}) == 1);
  CHECK(mark(tree, "e0 e1 e0 e2", "a\na\na") == 0);
  const Stop gap = stop_from({{"lesson", "challenge-beta"}, {"task", "challenge"}});
  CHECK(mark(gap, "", "a b\na b c\nb c") == 1);
  CHECK(mark(gap, "", {}) == 0);
}

TEST_CASE("Each challenge has a solution that gets its mark") {
  for (const Lesson& challenge : challenges()) {
    CAPTURE(challenge.id);
    const Stop stop{.lesson = &challenge, .task = Stop::Task::challenge};
    Session session;
    CHECK(marks_for(session, stop, {}).right == 0);
    open_stop(session, stop);
    CHECK(marks_for(session, stop, {"", solution_at_stop(session)}).right == 1);
  }
}

TEST_CASE(
    "On a teacher's hypergraph, just the smallest hyperedges that make it acyclic get the mark") {
  constexpr std::uint32_t sets = 32;
  const auto line = [](std::uint32_t set) {
    std::string text;
    for (std::uint32_t vertex = 0; vertex < 5; ++vertex) {
      if ((set >> vertex & 1U) != 0) text += std::string(1, "abcde"[vertex]) + " ";
    }
    return text + "\n";
  };
  const auto is_acyclic = [](const std::string& text) {
    return model_of(read_document(text).document).is(Class::alpha);
  };
  Random random(25);
  for (int cyclic = 0; cyclic < 6;) {
    std::string given;
    for (int edge = 0; edge < 5; ++edge)
      given += line(static_cast<std::uint32_t>(1 + random.below(sets - 1)));
    if (is_acyclic(given)) continue;
    ++cyclic;
    int least = 5;
    for (std::uint32_t set = 1; set < sets; ++set) {
      if (is_acyclic(given + line(set))) least = std::min(least, std::popcount(set));
    }
    const Stop stop =
        stop_from({{"lesson", "challenge-cover"}, {"task", "challenge"}, {"document", given}});
    Session session;
    for (std::uint32_t set = 1; set < sets; ++set) {
      CAPTURE(given, line(set));
      const bool is_right = is_acyclic(given + line(set)) && std::popcount(set) == least;
      REQUIRE(marks_for(session, stop, {"", {.drawing = {given + line(set)}}}).is_finished ==
              is_right);
    }
  }
}

TEST_CASE(
    "A hypergraph that is opened in a challenge is its start, unless it is work on the usual one") {
  Session session;
  const Lesson& cover = lesson_named("challenge-cover");
  choose_lesson(session, cover);
  open(session, "x y\ny z\nz x");
  CHECK(session.playback.step().headline.plain().ends_with("at most 3 vertices."));
  edit_document(session, [](Document& document) {
    add_edge(document, {VertexId{0}, VertexId{1}, VertexId{2}});
  });
  CHECK(session.playback.run().step(1).solved);
  open(session, std::string(cover.start_text) + "Z: a b c d");
  CHECK(session.playback.run().step(1).solved);
}

TEST_CASE("The links of a challenge are undone and redone one by one") {
  Session session;
  choose_lesson(session, lesson_named("challenge-join-tree"));
  const auto links = [&] { return session.playback.run().built(0).edges.size(); };
  for (const std::uint32_t node : {0U, 1U, 1U, 2U}) pick_link_end(session, EdgeId{node});
  undo(session);
  CHECK(links() == 1);
  redo(session);
  choose_lesson(session, session.playback.lesson());
  CHECK(links() == 0);
  for (int step = 0; step < 3; ++step) undo(session);
  CHECK((links() == 0 && !session.editor.history().can_undo()));
  for (int step = 0; step < 2; ++step) redo(session);
  CHECK(links() == 2);
}

TEST_CASE("While a question is open, all that can be picked looks alike") {
  for (const Lesson& lesson : lessons()) {
    Session session;
    choose_lesson(session, lesson);
    session.assessment.set_predicting(true);
    for (session.assessment.seek(1'000'000); session.assessment.question() != nullptr;
         session.assessment.give_up(), session.assessment.seek(1'000'000)) {
      const Question& question = *session.assessment.question();
      for (const View& view : session.pictures.views()) {
        CAPTURE(lesson.id, view.id, session.playback.step().narration());
        std::map<Role, std::tuple<float, float, bool, bool>> looks;
        for (const Box& box : session.pictures.picture(view.id, room)->boxes) {
          if (!has(question.candidates, box.thing) || has(question.about, box.thing)) continue;
          const bool has_own_color =
              box.thing.is_edge() &&
              (box.fill == session.playback.model().color(box.thing.edge()) ||
               box.stroke == session.playback.model().color(box.thing.edge()));
          const std::tuple look{box.opacity, box.stroke_width, box.halo.visible(),
                                has_own_color || box.fill == palette::paper || !box.fill.visible()};
          REQUIRE(looks.emplace(box.key.role, look).first->second == look);
        }
      }
    }
  }
}

TEST_CASE("In GYO, an ear is a right answer also while it has a vertex of its own") {
  Session session;
  open(session, "A: a b\nB: b c\nC: c d");
  choose_lesson(session, lesson_named("gyo"));
  session.assessment.set_predicting(true);
  session.assessment.seek(1);
  CHECK((has(session.assessment.question()->right, EdgeId{0}) &&
         !has(session.assessment.question()->right, EdgeId{1})));
}

TEST_CASE("A worksheet keeps to its topics") {
  const auto count = [](const std::string& text, const std::string& part) {
    std::size_t found = 0;
    for (std::size_t at = text.find(part); at != std::string::npos; at = text.find(part, at + 1))
      ++found;
    return found;
  };
  const Document own = Session().editor.document();
  const std::string sheet = worksheet(Sheet::exercises, 1, own, {"gyo"});
  CHECK((count(sheet, "<section>") == 2 && count(sheet, "Pull off the ears") == 2));
  CHECK(sheet.find("class=\"wide\"") < sheet.rfind("<section>"));
  CHECK_THROWS_AS(worksheet(Sheet::exercises, 1, own, {"x"}), std::invalid_argument);
}

}  // namespace joinlab::test
