#include <catch_amalgamated.hpp>

#include "lessons/semijoins/shown_rows.hpp"
#include "session/saved_settings.hpp"
#include "support/naive.hpp"
#include "support/samples.hpp"
#include "ui/sessions.hpp"

namespace joinlab::test {
namespace {

using namespace ui;
using Catch::Matchers::ContainsSubstring;
using Catch::Matchers::StartsWith;

Things choices_of(const Question& question) {
  Things all = question.candidates;
  for (std::size_t at = 0; at < question.options.size(); ++at) all.push_back(option(at));
  return all;
}

/// Gives an answer that is wrong in one thing, and takes it back. False if no answer is wrong.
bool answer_wrongly(Session& session, Random& random) {
  const Question question = *session.assessment.question();
  const bool takes_all = question.form == Question::Form::all;
  Things wrong = choices_of(question);
  if (!takes_all) std::erase_if(wrong, [&](Thing thing) { return has(question.right, thing); });
  if (wrong.empty()) return false;
  const std::size_t index = session.playback.index();
  for (const Thing thing : takes_all ? question.right : Things()) session.assessment.pick(thing);
  session.assessment.pick(random.pick(wrong));
  if (takes_all) session.assessment.check();
  REQUIRE(session.playback.index() == index);
  REQUIRE_THAT(session.playback.step().reason.plain(), StartsWith("No. "));
  for (const Thing thing : Things(session.assessment.quiz()->picked()))
    session.assessment.pick(thing);
  return true;
}

void answer_rightly(Session& session, Random& random) {
  const Question question = *session.assessment.question();
  const std::size_t index = session.playback.index();
  const std::string before = session.playback.run().step(index).narration();
  for (const Thing thing : question.right) REQUIRE(has(choices_of(question), thing));
  if (question.form == Question::Form::all) {
    for (const Thing thing : question.right) session.assessment.pick(thing);
    session.assessment.check();
  } else {
    const Thing choice = random.pick(question.right);
    session.assessment.pick(choice);
    if (choice.kind != Thing::Kind::option)
      REQUIRE(is_lit(session.playback.step().emphasis[choice]));
  }
  REQUIRE(session.playback.index() == index + 1);
  REQUIRE_THAT(session.playback.step().narration(), StartsWith("Right!"));
  REQUIRE(session.playback.run().step(index).narration() == before);
}

void edit(Session& session, const std::string& text) {
  change_document(session, [&](Editor& editor) { editor.type(text); });
  session.assessment.check();
}

}  // namespace

TEST_CASE(
    "In every lesson, the run follows any right answer to a right result, and refuses wrong ones") {
  Random random(3);
  for (const Lesson& lesson : lessons()) {
    // No answer is wrong in an elimination, which has a test of its own.
    if (!lesson.is_algorithm() || lesson.id == "elimination") continue;
    Session session;
    choose_lesson(session, lesson);
    std::size_t questions = 0;
    for (int round = 0; round < 25;) {
      const std::string text = text_of(random_sample(random, 6));
      CAPTURE(lesson.id, text);
      open(session, text);
      if (session.playback.step().refused) continue;
      ++round;
      session.assessment.set_predicting(true);
      const Structure usual = session.playback.run().built(session.playback.run().step_count() - 1);
      const bool usual_alarm =
          session.playback.run().step(session.playback.run().step_count() - 1).has_alarm();
      std::size_t asked = 0;
      std::size_t missed = 0;
      for (session.assessment.seek(1'000'000); session.assessment.question() != nullptr;
           session.assessment.seek(1'000'000)) {
        CAPTURE(session.playback.step().narration());
        if (random.one_in(2) && answer_wrongly(session, random)) ++missed;
        answer_rightly(session, random);
        ++asked;
      }
      questions += asked;
      REQUIRE(session.playback.at_end());
      REQUIRE(session.playback.step().has_alarm() == usual_alarm);
      if (asked > 0)
        REQUIRE_THAT(
            session.playback.step().narration(),
            ContainsSubstring(std::to_string(asked - missed) + " of " + std::to_string(asked)));
      if (usual_alarm || lesson.id == "hardness") continue;
      const Structure built = session.playback.run().built(session.playback.index());
      if (lesson.id == "gyo" || lesson.id == "join-tree") {
        REQUIRE(is_join_forest(session.playback.model().graph(),
                               pairs_of(session, session.playback.index())));
      } else {
        REQUIRE(std::set(built.edges.begin(), built.edges.end()) ==
                std::set(usual.edges.begin(), usual.edges.end()));
      }
    }
    CAPTURE(lesson.id);
    CHECK(questions > 10);
  }
}

TEST_CASE("Any pendant or twin may be pruned, and nothing else") {
  Session session;
  open(session, "A: a b c\nB: a d\nC: b c");
  choose_lesson(session, lesson_named("bachman"));
  session.assessment.set_predicting(true);
  session.assessment.seek(1);
  CHECK(session.playback.model().prose(session.assessment.question()->right).plain() ==
        "b, c and d");
}

TEST_CASE("Giving up counts as a miss, and a step back leaves a question open") {
  Session session;
  session.assessment.set_predicting(true);
  session.assessment.seek(99);
  const std::size_t index = session.playback.index();
  session.assessment.seek(0);
  CHECK(session.assessment.question() == nullptr);
  session.assessment.seek(99);
  CHECK(session.playback.index() == index);
  session.assessment.give_up();
  CHECK(session.playback.index() == index + 1);
  CHECK(session.assessment.quiz()->asked() == 1);
  CHECK(session.assessment.quiz()->right() == 0);
}

TEST_CASE("The score of the semijoins outlasts a look at Explore, but not another root") {
  Session session;
  choose_lesson(session, lesson_named("semijoins"));
  session.assessment.set_predicting(true);
  session.assessment.seek(99);
  session.assessment.give_up();
  choose_lesson(session, lesson_named("explore"));
  choose_lesson(session, lesson_named("semijoins"));
  CHECK(session.assessment.quiz()->asked() == 1);
  choose_root(session, session.playback.run().answering()->forest.value().order.back());
  CHECK(session.assessment.quiz()->asked() == 0);
}

TEST_CASE("The score of an algorithm outlasts a change of root in Explore") {
  Session session;
  session.assessment.set_predicting(true);
  session.assessment.seek(99);
  session.assessment.give_up();
  choose_lesson(session, exploration());
  choose_root(session, EdgeId{2});
  choose_lesson(session, first_lesson());
  CHECK(session.assessment.quiz()->asked() == 1);
}

TEST_CASE("On long tables, the rows that are asked about can be judged from the cards") {
  Session session;
  std::string text = "CREATE TABLE r (x int); CREATE TABLE s (x int);";
  for (int value = 1; value <= 30; ++value)
    text += "INSERT INTO r VALUES (" + std::to_string(value) + "); INSERT INTO s VALUES (" +
            std::to_string(62 - 2 * value) + ");";
  open(session, text + "SELECT * FROM r JOIN s USING (x)");
  choose_lesson(session, lesson_named("semijoins"));
  session.assessment.set_predicting(true);
  for (session.assessment.seek(99); session.assessment.question() != nullptr;
       session.assessment.seek(99)) {
    const Answering& answering = *session.playback.run().answering();
    const Question& question = *session.assessment.question();
    const auto value_of = [&](std::size_t source, std::size_t row) {
      return answering.rows(source).rows[row][0].text;
    };
    const std::size_t source = source_of(question.candidates.at(0));
    std::set<std::string> in_sight;
    for (const std::size_t row : shown_rows(answering, 1 - source, session.playback.index())) {
      if (answering.going_of(1 - source, row) > session.playback.index())
        in_sight.insert(value_of(1 - source, row));
    }
    CHECK(question.right.size() == 3);
    for (const Thing row : question.candidates)
      CHECK(has(question.right, row) != in_sight.contains(value_of(source, row_of(row))));
    session.assessment.give_up();
  }
  CHECK(session.assessment.quiz()->asked() == 2);
}

TEST_CASE("A student's choices are saved, and those that do not fit are dropped") {
  Session session;
  choose_lesson(session,
                lesson_named(GENERATE("gyo", "join-tree", "bachman", "subsets", "hardness")));
  session.assessment.set_predicting(true);
  session.assessment.seek(99);
  session.assessment.pick(Things(session.assessment.question()->right).back());
  session.assessment.set_predicting(false);
  const std::string narration = session.playback.step().narration();
  SavedSettings settings = saved_settings(session);
  restore_settings(session, {{"lesson", "rehang"}});
  restore_settings(session, settings);
  CHECK(session.playback.step().narration() == narration);
  for (const char* choices : {"v99 e99", "e99 -", "e", "- -  x1 e4294967295", "v4294967295 v0"}) {
    settings["choices"] = choices;
    restore_settings(session, settings);
    CHECK(saved_settings(session).count("choices") == 0);
  }
}

TEST_CASE("No challenge starts solved, each has a solution, and a near miss gets its witness") {
  const auto [id, miss, cause, solution] =
      GENERATE(table<std::string, std::string, std::string, std::string>({
          {"cover", "+H: a b c", "Every two of the vertices c, a and d", "+H: a b c d"},
          {"cover", "+H: a b c d p", "has 5 vertices", "+H: a b c d"},
          {"removal", "a b c\na b p\nb c d\na c q\nc d r", "is α-acyclic",
           "a b p\nb c d\na c q\nc d r\nb d"},
          {"count", "x a\nx b\nx c", "3 join trees", "x a p\nx a q\nx b r\nx b s"},
          {"alpha", "a b\nb c\na c", "not α-acyclic", "a b\nb c\na c\na b c"},
          {"beta", "a b\nb c", "pruning sequence", "a b\nb c\na b c"},
          {"gamma", "a b\nb c", "join path", "a b c\na\nb\nc"},
          {"hypertree", "a b\nb c\na c", "not a hypertree", "x a b\nx b c\nx a c"},
      }));
  Session session;
  choose_lesson(session, lesson_named("challenge-" + id));
  const std::string start(session.playback.lesson().start_text);
  const auto whole = [&](const std::string& text) {
    return text[0] == '+' ? start + text.substr(1) : text;
  };
  session.assessment.check();
  CHECK_FALSE(session.playback.step().solved);
  edit(session, whole(miss));
  CHECK_FALSE(session.playback.step().solved);
  CHECK_THAT(session.playback.step().narration(), ContainsSubstring(cause));
  edit(session, whole(solution));
  CHECK(session.playback.step().solved);
}

TEST_CASE("A tree that is built by hand is accepted exactly if it is a join tree") {
  Session session;
  choose_lesson(session, lesson_named("challenge-join-tree"));
  edit(session, "x a\nx b\nx b c\nc d");
  Random random(5);
  std::size_t solved = 0;
  for (int round = 0; round < 300; ++round) {
    pick_link_end(session, EdgeId{random.below(4)});
    pick_link_end(session, EdgeId{random.below(4)});
    session.assessment.check();
    REQUIRE(session.playback.step().solved ==
            is_join_forest(session.playback.model().graph(), pairs_of(session, 0)));
    solved += session.playback.step().solved ? 1 : 0;
  }
  CHECK(solved > 0);
}

}  // namespace joinlab::test
