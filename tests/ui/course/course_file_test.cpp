#include <catch_amalgamated.hpp>

#include "course/checks.hpp"
#include "course/fields.hpp"
#include "ui/course/tabs.hpp"

namespace joinlab::test {

using namespace ui;

TEST_CASE("A course is read back as it was written, with each setting") {
  const Platform platform = plain_platform();
  Course course{"All", "An introduction.", false};
  for (const Fields& fields : std::vector<Fields>{
           {{"lesson", "union-join"}, {"steps", "3"}, {"task", "predict"}, {"instance", "own"}},
           {{"document", "A: a b\nB: b c\n"}, {"format", "list"}, {"places", "1 2, 3 -4, 5 6"}},
           {{"lesson", "challenge-cover"}, {"document", "a b\nb c\nc a\n"}},
           {{"lesson", "challenge-cover"}},
           {{"lesson", "neighbours"}, {"example", "deep"}, {"from", "B"}, {"to", "D"}},
           {{"example", "deep"}, {"show", "hypergraph graph"}, {"present", "work, 4 5"}},
           {{"lesson", "rehang"}, {"example", "deep"}, {"switch", "second"}, {"root", "B"}},
           {{"lesson", "gyo"}, {"example", "shop"}, {"view", "matrix"}, {"choices", "v0 e0"}},
           {{"example", "shop"}, {"tree", "2 1"}, {"start", "given"}, {"outside", "run"}}}) {
    course.stops.push_back(stop_from(fields));
    course.stops.back().title = "Stop " + std::to_string(course.stops.size());
  }
  CHECK((read_course(write_course(course, platform), platform).course == course));
}

TEST_CASE("A mended sentence keeps the id, however the file spells its settings") {
  const Platform platform = plain_platform();
  const CourseFile file = read_course(
      "# T\n## Bare\n## A\n```stop\nexample: shop\nshow: tree, graph\n```\n"
      "## B\n```stop\nlesson: rehang\nsteps: 3\nswitch: first\n```\n",
      platform);
  Course course = file.course;
  const auto id = [&] { return read_course(write_course(course, platform), platform).id; };
  course.stops[2].text = "Mended.";
  CHECK(id() == file.id);
  course.stops[2].set_steps(3, 4, 9);
  CHECK(id() != file.id);
}

TEST_CASE("A stop on its lesson's example keeps that when it moves below one with a hypergraph") {
  const Platform platform = plain_platform();
  const Course course{
      "T", "", true, {stop_from({{"example", "shop"}}), stop_from({{"lesson", "bachman"}})}};
  const Course again = read_course(write_course(course, platform), platform).course;
  CHECK(again.stops[1].document.example == lesson_named("bachman").example);
}

TEST_CASE("A challenge that is solved already, or cannot be, gets a warning and still opens") {
  const auto warning = [](const char* lesson, const char* document) {
    const StopFacts facts =
        facts_of(stop_from({{"lesson", lesson}, {"task", "challenge"}, {"document", document}}),
                 plain_platform());
    REQUIRE(facts.fault.empty());
    return facts.warning;
  };
  CHECK(warning("challenge-removal", "a b\nb c\nc a\na b c").empty());
  CHECK(warning("challenge-removal", "a b\nb c").ends_with("has no solution."));
  CHECK(warning("challenge-beta", "a b\nb c\na b c").ends_with("as it is."));
}

}  // namespace joinlab::test
