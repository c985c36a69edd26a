#include "course/checks.hpp"

#include <stdexcept>

#include "course/course_file.hpp"
#include "course/marks.hpp"
#include "document/reading.hpp"

namespace joinlab::ui {
namespace {

void check_nesting(const std::string& markdown, const char* what, const Platform& platform) {
  if (platform.nests_deeper_than(markdown, most_nesting))
    throw std::invalid_argument(std::string(what) + " nests quotes, lists or emphasis more than " +
                                std::to_string(most_nesting) + " deep.");
}

void check_task(Session& session, const Stop& stop) {
  if (stop.task == Stop::Task::predict && !stop.has_own_instances &&
      marks_for(session, stop, {}).questions == 0)
    throw std::invalid_argument("Its task is Predict, but its steps have no question to ask.");
}

std::string challenge_warning(const Session& session) {
  const Playback& playback = session.playback;
  if (playback.step().refused) return playback.step().narration();
  if (playback.run().step(1).solved) return "This hypergraph solves the challenge as it is.";
  return solution_at_stop(session).is_empty() ? "On this hypergraph, the challenge has no solution."
                                              : "";
}

std::string text_warning(const StopDocument& document) {
  try {
    read_document(document.text.value_or(""), document.read_as);
    return "";
  } catch (const NoFormatFits& refusal) {
    return std::string("Its hypergraph may be misread. ") + refusal.what();
  }
}

}  // namespace

StopFacts facts_of(const Stop& stop, const Platform& platform) {
  StopFacts facts;
  try {
    Session session;
    open_stop(session, stop);
    const Playback& playback = session.playback;
    facts.step_count = playback.run().step_count();
    if (const View::Switch* choice = playback.setup().offered_switch())
      facts.switch_title = choice->title;
    facts.counts_work = !playback.run().step(facts.step_count - 1).work.counts.empty();
    if (stop.task == Stop::Task::challenge && !stop.has_own_instances)
      facts.warning = challenge_warning(session);
    // A course that was made for a misread text still opens, whatever is left of its task.
    if (!was_misread(stop)) check_task(session, stop);
    if (facts.warning.empty()) facts.warning = text_warning(stop.document);
    check_nesting(stop.text, "Its text", platform);
  } catch (const std::exception& error) {
    facts.fault = error.what();
  }
  return facts;
}

void check_course(const Course& course, const Platform& platform) {
  if (course.stops.empty())
    throw std::invalid_argument(
        "This course has no stop. Each begins with a heading, as in “## Its title”.");
  check_nesting(course.introduction, "The introduction", platform);
  for (std::size_t at = 0; at < course.stops.size(); ++at) {
    if (const std::string fault = facts_of(course.stops[at], platform).fault; !fault.empty())
      throw std::invalid_argument(stop_prefix(at, course.stops[at].title) + fault);
  }
}

}  // namespace joinlab::ui
