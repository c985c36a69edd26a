#include <catch_amalgamated.hpp>

#include "course/marks.hpp"
#include "exports/slides.hpp"
#include "exports/worksheet.hpp"
#include "support/samples.hpp"
#include "ui/bench.hpp"

namespace joinlab::test {

using namespace ui;
using Catch::Matchers::ContainsSubstring;

TEST_CASE("Marks that are worked out again equal the score that the student saw, in every lesson") {
  Random random(18);
  for (const Lesson& lesson : lessons()) {
    if (!lesson.is_algorithm() || lesson.id == "elimination") continue;
    const Fields stop{{"lesson", std::string(lesson.id)},
                      {"task", "predict"},
                      {"instance", random.one_in(2) ? "own" : ""}};
    CAPTURE(lesson.id, stop.at("instance"));
    Workbench bench;
    open_stop(bench, stop, {"ada 1", {}, true});
    REQUIRE_FALSE(bench.step().refused);
    for (bench.seek(1'000'000); bench.question() != nullptr; bench.seek(1'000'000)) {
      const Question question = *bench.question();
      if (random.one_in(4)) {
        bench.give_up();
        continue;
      }
      const bool guesses = random.one_in(3) && !question.candidates.empty();
      for (const Thing thing : Things(bench.quiz()->picked())) bench.pick(thing);
      if (question.form == Question::Form::one) {
        bench.pick(random.pick(guesses ? question.candidates : question.right));
        continue;
      }
      for (const Thing thing : guesses ? Things{random.pick(question.candidates)} : question.right)
        bench.pick(thing);
      bench.check();
    }
    Workbench teacher;
    const Marks marks = marks_for(teacher, stop, {"ada 1", work_at_stop(bench), true});
    CHECK((marks.is_finished && marks.helped == 0 && marks.questions > 0));
    CHECK(marks.right == bench.quiz()->right());
    CHECK(marks.questions == bench.quiz()->asked());
    CHECK(marks.answers.size() == bench.attempt().deeds.size());
    open_stop(teacher, stop, {"ada 1", work_at_stop(bench), true});
    teacher.seek(1'000'000);
    CHECK(teacher.step().narration() == bench.step().narration());
  }
}

TEST_CASE("Looking ahead is recorded, and what was seen no longer counts as right") {
  const Fields stop{{"lesson", "rehang"}, {"task", "predict"}};
  Workbench bench;
  open_stop(bench, stop, {"", {}, true});
  const auto answer = [&] {
    bench.seek(99);
    for (const Thing thing : Things(bench.question()->right)) bench.pick(thing);
    bench.check();
  };
  answer();
  bench.ask_about(Class::gamma);
  bench.go_to(lesson_named("rehang"));
  answer();
  answer();
  CHECK((bench.quiz()->right() == 2 && bench.quiz()->asked() == 3));
  bench.set_predicting(false);
  bench.seek(99);
  bench.set_predicting(true);
  for (bench.seek(99); bench.question() != nullptr; bench.seek(99)) answer();
  Workbench teacher;
  const Marks marks = marks_for(teacher, stop, {"", work_at_stop(bench), true});
  CHECK(marks.right == 2);
  CHECK(marks.helped == marks.questions - 2);
  for (const char* forged : {"a v99", "x", "a e0 ;;", "s;s;s;s;s;s;s;s;s;s;s;s;s;s", "a o7"})
    CHECK_THROWS_AS(marks_for(teacher, stop, {"", {{"answers", forged}}, true}),
                    std::invalid_argument);
}

TEST_CASE("A stop opens what was on the screen, and keeps to its steps") {
  Workbench bench;
  open(bench, GENERATE("P: x a\nQ: x b\nT: b c", "graph { a -- b -- c; d }",
                       "SELECT 1 FROM r, s, t WHERE r.a = s.a AND s.b = t.b"));
  bench.change([](Editor& editor) {
    editor.move({VertexId{0}}, {300, 300});
    editor.end_move();
  });
  bench.choose_root(EdgeId{1});
  bench.seek(2);
  Fields stop = stop_here(bench);
  CHECK(stop.at("steps") == "3-");
  stop["steps"] = "3-4";
  Workbench other;
  open_stop(other, stop);
  CHECK(other.step().narration() == bench.step().narration());
  CHECK(spelled(other.model().named()) == spelled(bench.model().named()));
  CHECK(length(other.shown_places()[VertexId{0}] - bench.shown_places()[VertexId{0}]) < 1);
  other.seek(0);
  CHECK((other.index() == 2 && !other.can_undo()));
  other.seek(99);
  CHECK((other.index() == 3 && other.at_end()));
  for (const auto& [key, value] : Fields{{"steps", "9-2"},
                                         {"task", "challenge"},
                                         {"show", "diagram"},
                                         {"tree", "1 9"},
                                         {"lesson", "x"}}) {
    Fields faulty = stop;
    faulty[key] = value;
    CHECK_THROWS_AS(open_stop(other, faulty), std::invalid_argument);
  }
}

TEST_CASE("A challenge is marked from the links or the drawing") {
  Workbench bench;
  const Fields tree{
      {"lesson", "challenge-join-tree"}, {"task", "challenge"}, {"document", "a b\nb c\nc d"}};
  CHECK(marks_for(bench, tree, {"", {{"links", "e0 e1 e1 e2"}}}).right == 1);
  CHECK(marks_for(bench, tree, {"", {{"links", "e0 e1 e0 e2"}, {"document", "a\na\na"}}}).right ==
        0);
  const Fields gap{{"lesson", "challenge-beta"}, {"task", "challenge"}};
  CHECK(marks_for(bench, gap, {"", {{"document", "a b\na b c\nb c"}}}).right == 1);
  CHECK(marks_for(bench, gap, {}).right == 0);
}

TEST_CASE("The links of a challenge are undone and redone one by one") {
  Workbench bench;
  bench.choose(lesson_named("challenge-join-tree"));
  const auto links = [&] { return bench.run().built(0).edges.size(); };
  for (const std::uint32_t node : {0U, 1U, 1U, 2U}) bench.link(EdgeId{node});
  bench.undo();
  CHECK(links() == 1);
  bench.redo();
  bench.choose(bench.lesson());
  CHECK(links() == 0);
  for (int step = 0; step < 4; ++step) bench.undo();
  for (int step = 0; step < 3; ++step) bench.redo();
  CHECK(links() == 2);
}

TEST_CASE("While a question is open, all that can be picked looks alike") {
  for (const Lesson& lesson : lessons()) {
    Workbench bench;
    bench.choose(lesson);
    bench.set_predicting(true);
    for (bench.seek(1'000'000); bench.question() != nullptr;
         bench.give_up(), bench.seek(1'000'000)) {
      const Question& question = *bench.question();
      for (const View& view : bench.views()) {
        CAPTURE(lesson.id, view.id, bench.step().narration());
        std::map<Role, std::tuple<float, float, bool, bool>> looks;
        for (const Box& box : bench.picture(view.id, room)->boxes) {
          if (!has(question.candidates, box.thing) || has(question.about, box.thing)) continue;
          const bool has_own_color =
              box.thing.is_edge() && (box.fill == bench.model().color(box.thing.edge()) ||
                                      box.stroke == bench.model().color(box.thing.edge()));
          const std::tuple look{box.opacity, box.stroke_width, box.halo.visible(),
                                has_own_color || box.fill == palette::paper || !box.fill.visible()};
          REQUIRE(looks.emplace(box.key.role, look).first->second == look);
        }
      }
    }
  }
}

TEST_CASE("In GYO, an ear is a right answer also while it has a vertex of its own") {
  Workbench bench;
  open(bench, "A: a b\nB: b c\nC: c d");
  bench.choose(lesson_named("gyo"));
  bench.set_predicting(true);
  bench.seek(1);
  CHECK((has(bench.question()->right, EdgeId{0}) && !has(bench.question()->right, EdgeId{1})));
}

TEST_CASE("A course is one deck and one worksheet, and a worksheet keeps to its topics") {
  const std::vector<Stop> stops{
      {"<One> & 1", {"50% <b>"}, {{"lesson", "gyo"}, {"steps", "2-3"}}},
      {"Two", {}, {{"lesson", "challenge-join-tree"}, {"task", "challenge"}}}};
  const auto count = [](const std::string& text, const std::string& part) {
    std::size_t found = 0;
    for (std::size_t at = text.find(part); at != std::string::npos; at = text.find(part, at + 1))
      ++found;
    return found;
  };
  CHECK(count(beamer_file("T", stops, {}), "\\begin{frame}") == 5);
  for (const Sheet sheet : {Sheet::exercises, Sheet::solutions})
    CHECK_THAT(worksheet(sheet, "T", stops), ContainsSubstring("&lt;One&gt;") &&
                                                 ContainsSubstring("2. Two") &&
                                                 !ContainsSubstring("% <b>"));
  const Document own = Workbench().editor().document();
  const std::string sheet = worksheet(Sheet::exercises, 1, own, {"gyo"});
  CHECK((count(sheet, "<section>") == 2 && count(sheet, "Pull off the ears") == 2));
  CHECK(sheet.find("class=\"wide\"") < sheet.rfind("<section>"));
  CHECK_THROWS_AS(worksheet(Sheet::exercises, 1, own, {"x"}), std::invalid_argument);
}

}  // namespace joinlab::test
