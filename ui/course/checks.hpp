// Whether the stops of a course open, and whether their tasks can be done.
#pragma once

#include "course/course.hpp"
#include "course/platform.hpp"

namespace joinlab::ui {

/// What only opening a stop can tell.
struct StopFacts {
  /// The steps of the lesson's whole run.
  std::size_t step_count = 1;
  /// The title of the lesson's switch, or "".
  std::string switch_title;
  bool counts_work = false;
  /// A course with such a fault is refused.
  std::string fault;
  /// The stop opens, but its challenge is solved already or cannot be, or no format fits its text.
  std::string warning;
};

StopFacts facts_of(const Stop& stop, const Platform& platform);

/// Throws std::invalid_argument with the first fault.
void check_course(const Course& course, const Platform& platform);

}  // namespace joinlab::ui
