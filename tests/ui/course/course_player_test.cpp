#include <catch_amalgamated.hpp>

#include "course/looking_ahead.hpp"
#include "session/navigation.hpp"
#include "ui/course/tabs.hpp"

namespace joinlab::test {

using namespace ui;
using Catch::Matchers::ContainsSubstring;
using Catch::Matchers::StartsWith;

namespace {

constexpr const char* three_tasks =
    "# Monday\n## A\n```stop\nlesson: rehang\ntask: predict\n```\n"
    "## B\n```stop\nlesson: gyo\ntask: predict\n```\n"
    "## C\n```stop\nlesson: gyo\ntask: predict\ninstance: own\n```\n";

struct Homework {
  Storage storage = memory_storage();
  Tab tab{storage};

  Homework() {
    tab.play(three_tasks);
    tab.player.set_name("Ada", false);
    tab.courses.follow_session();
  }
};

}  // namespace

TEST_CASE_METHOD(Homework, "A tab that has missed another's work does not write over it") {
  Tab other(storage);
  other.play(three_tasks, 1);
  other.answer_rightly();
  tab.answer_rightly();
  tab.player.go(2);
  CHECK_THAT(other.marks_at(0), StartsWith("1 of"));
  CHECK_THAT(tab.marks_at(1), StartsWith("1 of"));
}

TEST_CASE_METHOD(Homework, "A second tab gives no second try at a question") {
  Tab other(storage);
  other.play(three_tasks);
  seek(other.session, SIZE_MAX);
  other.session.assessment.give_up();
  other.courses.follow_session();
  tab.answer_rightly();
  CHECK_THAT(tab.marks_at(0), StartsWith("0 of"));
  CHECK(actions_text(tab.session.assessment.attempt().actions) == "s");
}

TEST_CASE_METHOD(Homework, "Work goes along to a new name, unless its instance would change") {
  for (const std::size_t stop : {0U, 2U}) {
    tab.player.go(stop);
    tab.answer_rightly();
  }
  CHECK(tab.player.name_change("a da").can_go_along == std::vector<std::size_t>{0, 2});
  CHECK(tab.player.name_change("Bo").other_instance == std::vector<std::size_t>{2});
  tab.player.set_name("Bo", true);
  CHECK_THAT(tab.marks_at(0), StartsWith("1 of"));
  CHECK(tab.marks_at(2) == "not begun");
  tab.player.set_name("ADA", false);
  CHECK(tab.player.playing()->progress.name == "Ada");
  CHECK_THAT(tab.marks_at(2), StartsWith("1 of"));
}

TEST_CASE_METHOD(Homework, "Outside the course, just a look at an open answer counts as help") {
  tab.answer_rightly();
  const std::size_t answered = tab.session.playback.index();
  Tab other(storage);
  CHECK_THAT(other.courses.follow_session(), ContainsSubstring("Stepping to its answers"));
  seek(other.session, answered);
  CHECK(other.courses.follow_session().empty());
  choose_lesson(other.session, lesson_named("bachman"));
  seek(other.session, SIZE_MAX);
  CHECK(other.courses.follow_session().empty());

  tab.player.leave();
  tab.courses.follow_session();
  seek(tab.session, SIZE_MAX);
  CHECK_THAT(tab.courses.follow_session(), ContainsSubstring("have seen is noted"));
  tab.play(three_tasks);
  CHECK(tab.marks_at(0).ends_with("help noted"));
  tab.answer_rightly();
  tab.answer_rightly();
  CHECK_THAT(tab.marks_at(0), StartsWith("1 of") && ContainsSubstring("2 with help"));
}

TEST_CASE_METHOD(Homework, "An exported picture helps with one question, and a deck with all") {
  const bool is_whole = GENERATE(false, true);
  seek(tab.session, SIZE_MAX);
  tab.courses.note_export(is_whole);
  tab.answer_rightly();
  tab.answer_rightly();
  CHECK(tab.session.assessment.quiz()->right() == (is_whole ? 0 : 1));
  CHECK_THAT(tab.marks_at(0), ContainsSubstring(is_whole ? "2 with help" : "1 with help"));
}

TEST_CASE("Leaving does not return to the end of a task's run, and so costs nothing") {
  Tab tab(memory_storage());
  seek(tab.session, SIZE_MAX);
  tab.play(three_tasks);
  tab.player.set_name("Ada", false);
  tab.courses.follow_session();
  tab.player.leave();
  tab.courses.follow_session();
  tab.courses.follow_session();
  CHECK(tab.session.playback.index() == 0);
  tab.play(three_tasks);
  CHECK(tab.marks_at(0) == "not begun");
}

TEST_CASE_METHOD(Homework, "Another spelling of a name gives no second attempt") {
  tab.answer_rightly();
  tab.player.set_name("ada", false);
  CHECK_THAT(tab.marks_at(0), StartsWith("1 of"));
}

TEST_CASE_METHOD(Homework,
                 "The solutions of a course help also with a task that was never opened") {
  note_look_at_solutions(tab.player.playing()->store, tab.player.playing()->course());
  CHECK(tab.marks_at(1).ends_with("help noted"));
  CHECK(tab.marks_at(2) == "not begun");
}

TEST_CASE("Present sets the work without a name aside, and gives it back") {
  Tab tab(memory_storage());
  tab.play(three_tasks);
  tab.answer_rightly();
  tab.player.set_presenting(true);
  CHECK(tab.marks_at(0) == "not begun");
  tab.answer_rightly();
  tab.answer_rightly();
  tab.player.set_presenting(false);
  CHECK(tab.session.assessment.quiz()->asked() == 1);
}

TEST_CASE("A solution that a clicker has shown is nobody's work") {
  Tab tab(memory_storage());
  tab.play("# T\n## A\n```stop\nlesson: challenge-cover\ntask: challenge\n```\n");
  tab.courses.clicker.forward(Clicker::Reveals::solutions);
  tab.courses.follow_session();
  CHECK(tab.session.playback.step().solved);
  tab.player.set_name("Ada", true);
  CHECK(tab.marks_at(0) == "not begun");
}

TEST_CASE("Of many join trees, a clicker shows just enough for the whole union join graph") {
  Tab tab(memory_storage());
  tab.play("# T\n## A\n```text\nx a\nx b\nx c\nx d\nx e\n```\n## B\n");
  std::string last;
  int clicks = 0;
  for (; tab.player.playing()->at == 0; ++clicks) {
    last = tab.session.playback.step().narration();
    tab.courses.clicker.forward(Clicker::Reveals::answers);
  }
  CHECK(clicks <= 12);
  CHECK_THAT(last, ContainsSubstring("all of the union join graph: 10 edges"));
}

}  // namespace joinlab::test
