// Marks for a student's work at a stop, worked out by doing it again.
#pragma once

#include "course/stop.hpp"

namespace joinlab::ui {

struct Marks {
  /// One for each deed.
  struct Answer {
    /// Counts the questions from 0.
    std::size_t question;
    std::string prompt;
    /// The prompt, but in an instance of a student's own with … for the names.
    std::string wording;
    std::string given;
    /// "right", "wrong", "shown", "chosen" where any answer will do, or "looked" ahead.
    std::string_view verdict;
  };

  /// At the first try, and with no help.
  std::size_t right = 0;
  /// Those that were left open too. A challenge, or a run of free choices, is one.
  std::size_t questions = 0;
  /// Of those, how many came after looking ahead.
  std::size_t helped = 0;
  bool is_finished = false;
  std::vector<Answer> answers;
};

/// It uses up the workbench's document. Throws as `open_stop` does.
Marks marks_for(Workbench& bench, const Fields& stop, const Student& student);

}  // namespace joinlab::ui
