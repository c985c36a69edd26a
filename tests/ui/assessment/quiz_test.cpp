#include <catch_amalgamated.hpp>

#include "lessons/semijoins/shown_rows.hpp"
#include "support/naive.hpp"
#include "support/samples.hpp"
#include "ui/bench.hpp"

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
bool answer_wrongly(Workbench& bench, Random& random) {
  const Question question = *bench.question();
  const bool takes_all = question.form == Question::Form::all;
  Things wrong = choices_of(question);
  if (!takes_all) std::erase_if(wrong, [&](Thing thing) { return has(question.right, thing); });
  if (wrong.empty()) return false;
  const std::size_t index = bench.index();
  for (const Thing thing : takes_all ? question.right : Things()) bench.pick(thing);
  bench.pick(random.pick(wrong));
  if (takes_all) bench.check();
  REQUIRE(bench.index() == index);
  REQUIRE_THAT(bench.step().reason.plain(), StartsWith("No. "));
  for (const Thing thing : Things(bench.quiz()->picked())) bench.pick(thing);
  return true;
}

void answer_rightly(Workbench& bench, Random& random) {
  const Question question = *bench.question();
  const std::size_t index = bench.index();
  const std::string before = bench.run().step(index).narration();
  for (const Thing thing : question.right) REQUIRE(has(choices_of(question), thing));
  if (question.form == Question::Form::all) {
    for (const Thing thing : question.right) bench.pick(thing);
    bench.check();
  } else {
    const Thing choice = random.pick(question.right);
    bench.pick(choice);
    if (choice.kind != Thing::Kind::option) REQUIRE(is_lit(bench.step().emphasis[choice]));
  }
  REQUIRE(bench.index() == index + 1);
  REQUIRE_THAT(bench.step().narration(), StartsWith("Right!"));
  REQUIRE(bench.run().step(index).narration() == before);
}

void edit(Workbench& bench, const std::string& text) {
  bench.change([&](Editor& editor) { editor.type(text); });
  bench.check();
}

}  // namespace

TEST_CASE(
    "In every lesson, the run follows any right answer to a right result, and refuses wrong ones") {
  Random random(3);
  for (const Lesson& lesson : lessons()) {
    // No answer is wrong in an elimination, which has a test of its own.
    if (!lesson.is_algorithm() || lesson.id == "elimination") continue;
    Workbench bench;
    bench.choose(lesson);
    std::size_t questions = 0;
    for (int round = 0; round < 25;) {
      const std::string text = text_of(random_sample(random, 6));
      CAPTURE(lesson.id, text);
      open(bench, text);
      if (bench.step().refused) continue;
      ++round;
      bench.set_predicting(true);
      const Structure usual = bench.run().built(bench.run().step_count() - 1);
      const bool usual_alarm = bench.run().step(bench.run().step_count() - 1).has_alarm();
      std::size_t asked = 0;
      std::size_t missed = 0;
      for (bench.seek(1'000'000); bench.question() != nullptr; bench.seek(1'000'000)) {
        CAPTURE(bench.step().narration());
        if (random.one_in(2) && answer_wrongly(bench, random)) ++missed;
        answer_rightly(bench, random);
        ++asked;
      }
      questions += asked;
      REQUIRE(bench.at_end());
      REQUIRE(bench.step().has_alarm() == usual_alarm);
      if (asked > 0)
        REQUIRE_THAT(bench.step().narration(), ContainsSubstring(std::to_string(asked - missed) +
                                                                 " of " + std::to_string(asked)));
      if (usual_alarm || lesson.id == "hardness") continue;
      const Structure built = bench.run().built(bench.index());
      if (lesson.id == "gyo" || lesson.id == "join-tree") {
        REQUIRE(is_join_forest(bench.model().graph(), pairs_of(bench, bench.index())));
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
  Workbench bench;
  open(bench, "A: a b c\nB: a d\nC: b c");
  bench.choose(lesson_named("bachman"));
  bench.set_predicting(true);
  bench.seek(1);
  CHECK(bench.model().prose(bench.question()->right).plain() == "b, c and d");
}

TEST_CASE("Giving up counts as a miss, and a step back leaves a question open") {
  Workbench bench;
  bench.set_predicting(true);
  bench.seek(99);
  const std::size_t index = bench.index();
  bench.seek(0);
  CHECK(bench.question() == nullptr);
  bench.seek(99);
  CHECK(bench.index() == index);
  bench.give_up();
  CHECK(bench.index() == index + 1);
  CHECK(bench.quiz()->asked() == 1);
  CHECK(bench.quiz()->right() == 0);
}

TEST_CASE("The score of the semijoins outlasts a look at Explore, but not another root") {
  Workbench bench;
  bench.choose(lesson_named("semijoins"));
  bench.set_predicting(true);
  bench.seek(99);
  bench.give_up();
  bench.choose(lesson_named("explore"));
  bench.choose(lesson_named("semijoins"));
  CHECK(bench.quiz()->asked() == 1);
  bench.choose_root(bench.run().answering()->forest.value().order.back());
  CHECK(bench.quiz()->asked() == 0);
}

TEST_CASE("On long tables, the rows that are asked about can be judged from the cards") {
  Workbench bench;
  std::string text = "CREATE TABLE r (x int); CREATE TABLE s (x int);";
  for (int value = 1; value <= 30; ++value)
    text += "INSERT INTO r VALUES (" + std::to_string(value) + "); INSERT INTO s VALUES (" +
            std::to_string(62 - 2 * value) + ");";
  open(bench, text + "SELECT * FROM r JOIN s USING (x)");
  bench.choose(lesson_named("semijoins"));
  bench.set_predicting(true);
  for (bench.seek(99); bench.question() != nullptr; bench.seek(99)) {
    const Answering& answering = *bench.run().answering();
    const Question& question = *bench.question();
    const auto value_of = [&](std::size_t source, std::size_t row) {
      return answering.rows(source).rows[row][0].text;
    };
    const std::size_t source = source_of(question.candidates.at(0));
    std::set<std::string> in_sight;
    for (const std::size_t row : shown_rows(answering, 1 - source, bench.index())) {
      if (answering.going_of(1 - source, row) > bench.index())
        in_sight.insert(value_of(1 - source, row));
    }
    CHECK(question.right.size() == 3);
    for (const Thing row : question.candidates)
      CHECK(has(question.right, row) != in_sight.contains(value_of(source, row_of(row))));
    bench.give_up();
  }
  CHECK(bench.quiz()->asked() == 2);
}

TEST_CASE("A student's choices are saved, and those that do not fit are dropped") {
  Workbench bench;
  bench.choose(lesson_named(GENERATE("gyo", "join-tree", "bachman", "subsets", "hardness")));
  bench.set_predicting(true);
  bench.seek(99);
  bench.pick(Things(bench.question()->right).back());
  bench.set_predicting(false);
  const std::string narration = bench.step().narration();
  Workbench::Settings settings = bench.settings();
  bench.restore({{"lesson", "rehang"}});
  bench.restore(settings);
  CHECK(bench.step().narration() == narration);
  for (const char* choices : {"v99 e99", "e99 -", "e", "- -  x1 e4294967295", "v4294967295 v0"}) {
    settings["choices"] = choices;
    bench.restore(settings);
    CHECK(bench.settings().count("choices") == 0);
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
  Workbench bench;
  bench.choose(lesson_named("challenge-" + id));
  const std::string start(bench.lesson().start_text);
  const auto whole = [&](const std::string& text) {
    return text[0] == '+' ? start + text.substr(1) : text;
  };
  bench.check();
  CHECK_FALSE(bench.step().solved);
  edit(bench, whole(miss));
  CHECK_FALSE(bench.step().solved);
  CHECK_THAT(bench.step().narration(), ContainsSubstring(cause));
  edit(bench, whole(solution));
  CHECK(bench.step().solved);
}

TEST_CASE("A tree that is built by hand is accepted exactly if it is a join tree") {
  Workbench bench;
  bench.choose(lesson_named("challenge-join-tree"));
  edit(bench, "x a\nx b\nx b c\nc d");
  Random random(5);
  std::size_t solved = 0;
  for (int round = 0; round < 300; ++round) {
    bench.link(EdgeId{random.below(4)});
    bench.link(EdgeId{random.below(4)});
    bench.check();
    REQUIRE(bench.step().solved == is_join_forest(bench.model().graph(), pairs_of(bench, 0)));
    solved += bench.step().solved ? 1 : 0;
  }
  CHECK(solved > 0);
}

}  // namespace joinlab::test
