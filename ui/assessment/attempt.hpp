// All that a student has done in Predict. The score is never stored, but worked out from this.
#pragma once

#include "lessons/model.hpp"

namespace joinlab::ui {

struct StudentAction {
  enum class Kind : char { answer = 'a', show_me = 's', look_ahead = 'h' };

  Kind kind;
  /// What the student has picked for an answer, right or wrong.
  Things picked;
  /// The furthest step that was seen with Predict off.
  std::size_t seen = 0;

  bool operator==(const StudentAction&) const = default;
};

/// A look up to this step has seen all of any run, whatever choices the student goes on to make.
inline constexpr std::size_t all_steps = 999'999'999;

/// Looks with no answer between them are one action.
void add_look_ahead(std::vector<StudentAction>& actions, std::size_t seen);

/// The text reads like "a v0 v2;a o1;s;h 7": v for a vertex, e a hyperedge, o an option and r a
/// row.
std::string actions_text(const std::vector<StudentAction>& actions);
/// Throws std::invalid_argument.
std::vector<StudentAction> actions_from(std::string_view text);

struct Attempt {
  /// The `Playback::run_key` of the run that the attempt is at, or "" if there is no attempt.
  std::string key;
  /// Nothing is asked up to this step.
  std::size_t start = 0;
  std::vector<StudentAction> actions;
};

}  // namespace joinlab::ui
