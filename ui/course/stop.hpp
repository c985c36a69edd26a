// What a stop does to the session, and what the session shows as a stop or as work.
#pragma once

#include "course/course.hpp"
#include "session/session.hpp"

namespace joinlab::ui {

struct Student {
  /// The seed gives the student an instance of their own. Without one, they get the teacher's.
  std::string seed;
  StopWork work;
  bool is_graded = false;
};

/// The seed of a student at the stop with that position. `folded_name` may be "".
std::string seed_for(const std::string& folded_name, std::size_t at);

/// The current document as a stop holds it: as its text where that says all, else as a saved file.
StopDocument document_here(const Session& session);
/// A stop that opens the current document and lesson, from the current step on.
Stop stop_here(const Session& session);

/// Begins a visit, or goes on with one. Throws std::invalid_argument or ReadError if the stop or
/// the work does not fit the hypergraph.
void open_stop(Session& session, const Stop& stop, const Student& student = {});

/// Whether release 0.1 made another hypergraph of the stop's text.
bool was_misread(const Stop& stop);

/// Ends the visit. Outside a course, it does nothing.
void leave_course(Session& session);

/// The answers, links or drawing at the current stop.
StopWork work_at_stop(const Session& session);

/// Work that solves the challenge which the session has just opened. It is empty if none can.
StopWork solution_at_stop(const Session& session);

}  // namespace joinlab::ui
