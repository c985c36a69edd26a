// A presenter's clicker has two keys. They lead through all that a lesson or a course has to show.
#pragma once

#include "course/course_player.hpp"

namespace joinlab::ui {

class Clicker {
 public:
  /// What a click may give away. Homework gives nothing away but in Present, with no name given.
  enum class Reveals { nothing, answers, solutions };

  Clicker(Session& session, CoursePlayer& player) : session_(session), player_(player) {}

  /// Goes to the next step or the answer. After the last step come the stop's extras, which are
  /// other join trees, pairs or the other choice of the switch, and then the next stop.
  void forward(Reveals reveals);
  void back();

 private:
  /// How many extras were shown since the stop was opened.
  std::size_t& extras();
  /// Returns false if there is none left.
  bool show_extra();

  Session& session_;
  CoursePlayer& player_;
  std::size_t extras_ = 0;
  unsigned opening_ = 0;
};

}  // namespace joinlab::ui
