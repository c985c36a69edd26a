// All that a tab knows of courses. The page's strip and dialogs show this, and send it commands.
#pragma once

#include "course/classroom.hpp"
#include "course/clicker.hpp"
#include "course/course_draft.hpp"

namespace joinlab::ui {

class Courses {
 public:
  explicit Courses(Session& session)
      : player(session, platform), clicker(session, player), session_(session) {}
  /// The parts refer to each other.
  Courses(const Courses&) = delete;
  Courses& operator=(const Courses&) = delete;

  Platform platform;
  CoursePlayer player;
  Clicker clicker;
  CourseDraft draft{platform};
  Classroom classroom{platform};
  /// The host sets this once the page has started. What a reload passes through is not seen.
  bool notes_looking_ahead = false;

  /// Call this after each change to the session. It returns what the user should be told, or "".
  std::string follow_session();
  /// An export shows the current run without its questions: all of it, or only the current step.
  void note_export(bool is_whole);

 private:
  bool is_outside_a_stop() const;
  void warn_of_open_task();
  void note_look_outside(std::size_t seen);

  Session& session_;
  std::optional<unsigned> seen_step_;
  std::optional<unsigned> seen_start_;
  std::string notice_;
};

}  // namespace joinlab::ui
