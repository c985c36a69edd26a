// What the stop of a course imposes on the lesson while the user is in the course.
#pragma once

#include "playback/playback.hpp"

namespace joinlab::ui {

struct StopRules {
  StepRange steps;
  /// Unless this list is empty, the page is plain: it shows the hypergraph and these views, and no
  /// classes or pseudocode.
  std::vector<std::string> views;
  /// Whether the stop's task is Predict.
  bool asks = false;
  /// In homework, a student has one attempt, and looking ahead is recorded.
  bool is_homework = false;
  /// Whether the lesson's switch stays in sight in Present.
  bool presents_switch = false;
};

class CurrentStop {
 public:
  explicit CurrentStop(const Playback& playback) : playback_(playback) {}

  /// The playback's present run becomes that of the stop.
  void enter(StopRules rules);
  void leave() { lesson_ = nullptr; }

  bool is_in_course() const { return lesson_ != nullptr; }
  /// This is false once the user has gone to another lesson, or has changed the run of a task.
  bool is_shown() const;
  /// The stop's rules hold only while it is shown. At other times these impose nothing.
  const StopRules& rules() const;
  bool is_plain() const { return !rules().views.empty(); }
  /// Graded questions fix the root and the switch.
  bool is_graded() const { return rules().asks && rules().is_homework; }
  /// Whether the stop's task is Predict, also while the user is away from it.
  bool asks() const { return is_in_course() && rules_.asks; }

 private:
  const Playback& playback_;
  StopRules rules_;
  const Lesson* lesson_ = nullptr;
  std::string run_key_;
};

}  // namespace joinlab::ui
