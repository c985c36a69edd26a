#include "exports/course_sheets.hpp"

#include <catch_amalgamated.hpp>

#include "course/fields.hpp"
#include "exports/slides.hpp"
#include "ui/course/tabs.hpp"

namespace joinlab::test {

using namespace ui;
using Catch::Matchers::ContainsSubstring;

namespace {

std::size_t count_in_sheet(const std::string& text, const std::string& part) {
  std::size_t found = 0;
  for (std::size_t at = text.find(part); at != std::string::npos; at = text.find(part, at + 1))
    ++found;
  return found;
}

}  // namespace

TEST_CASE("A course is one deck and one worksheet, in which its text stays text") {
  Course course{"T",
                "",
                true,
                {stop_from({{"lesson", "gyo"}, {"steps", "2-3"}}),
                 stop_from({{"lesson", "challenge-join-tree"}, {"task", "challenge"}})}};
  course.stops[0].title = "<One> & 1";
  course.stops[0].text = "50% <b>";
  course.stops[1].title = "Two";
  CHECK(count_in_sheet(beamer_file(course, plain_platform(), {}), "\\begin{frame}") == 6);
  for (const Sheet sheet : {Sheet::exercises, Sheet::solutions})
    CHECK_THAT(course_sheet(sheet, course, plain_platform()), ContainsSubstring("&lt;One&gt;") &&
                                                                  ContainsSubstring("2. Two") &&
                                                                  !ContainsSubstring("% <b>"));
}

TEST_CASE("In each lesson, a task on some steps prints the questions that the page asks there") {
  for (const Lesson& lesson : lessons()) {
    if (!lesson.is_algorithm() || lesson.answers_query() || lesson.id == "elimination") continue;
    const Stop stop{.lesson = &lesson, .task = Stop::Task::predict, .steps = {0, 6}};
    CAPTURE(lesson.id);
    Session session;
    open_stop(session, stop);
    std::size_t asked = 0;
    for (session.assessment.seek(99); session.assessment.question() != nullptr;
         session.assessment.give_up(), session.assessment.seek(99))
      ++asked;
    for (const Sheet sheet : {Sheet::exercises, Sheet::solutions})
      CHECK(count_in_sheet(course_sheet(sheet, {"T", "", true, {stop}}, plain_platform()),
                           "<li>") == asked);
  }
}

}  // namespace joinlab::test
