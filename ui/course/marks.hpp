// Marks for a student's work at a stop, worked out by doing it again.
#pragma once

#include "course/stop.hpp"

namespace joinlab::ui {

struct Marks {
  /// An answer is `chosen` where any will do, and `looked` is a look ahead.
  enum class Verdict { right, wrong, shown, chosen, looked };

  /// Each of the student's actions gives one of these.
  struct Answer {
    /// The questions are numbered from 0.
    std::size_t question;
    std::string prompt;
    /// The prompt, but in an instance of a student's own with … for the names.
    std::string wording;
    std::string given;
    Verdict verdict = Verdict::wrong;

    /// "Wrong: b", or "Asked to be shown."
    std::string in_words() const;
  };

  /// How many questions were answered rightly at the first try, and with no help.
  std::size_t right = 0;
  /// Questions that were left open count too. A challenge, or a run of free choices, counts as one.
  std::size_t questions = 0;
  /// How many questions were settled after looking ahead.
  std::size_t helped = 0;
  bool is_finished = false;
  std::vector<Answer> answers;
  /// Whether the student has looked ahead at the question that is still open.
  bool has_help_ahead = false;
  /// Whether the student saw another hypergraph, as their release misread the stop's text.
  bool is_task_changed = false;

  /// "3 of 5, 1 with help, unfinished", or "not begun".
  std::string in_words() const;
};

/// The session is left at the stop. Throws as `open_stop` does.
Marks marks_for(Session& session, const Stop& stop, const Student& student);

}  // namespace joinlab::ui
