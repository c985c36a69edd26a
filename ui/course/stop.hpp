// A stop of a course as plain data, and what it does to the session. docs/courses.md has the
// fields.
#pragma once

#include "session/saved_settings.hpp"

namespace joinlab::ui {

using Fields = std::map<std::string, std::string>;

struct Stop {
  std::string title;
  std::vector<std::string> paragraphs;
  Fields fields;
};

struct Student {
  /// The seed gives the student an instance of their own. Without one, they get the teacher's.
  std::string seed;
  /// What they have done at the stop, as `work_at_stop` gave it.
  Fields work;
  bool is_graded = false;
};

/// A stop that opens the current document and lesson, from the current step on.
Fields stop_here(const Session& session);

/// Begins a visit, or goes on with one. Throws std::invalid_argument or ReadError for a field that
/// makes no sense.
void open_stop(Session& session, const Fields& stop, const Student& student = {});

/// Ends the visit. Outside a course, it does nothing.
void leave_course(Session& session);

/// The answers, links or drawing at the current stop.
Fields work_at_stop(const Session& session);

}  // namespace joinlab::ui
