// What the user has chosen for a run, beside what the editor holds.
#pragma once

#include <set>

#include "lessons/lesson.hpp"

namespace joinlab::ui {

struct LessonSetup {
  const Lesson* lesson;
  /// The switches that stand at their second choice. Each stays so from lesson to lesson.
  std::set<const View::Switch*> flipped;
  /// The file's join forest, or the one that the user last took from Explore.
  std::optional<JoinForest> given_tree;
  /// The choices that a student has made in Predict.
  Script moves;
  /// See `RunInput::runs_outside_class`.
  bool runs_outside_class = false;
  /// While `lesson` shows why another lesson cannot run, this is that other lesson.
  const Lesson* wanted = nullptr;

  /// The lesson's switch, or null if it has none to offer.
  const View::Switch* offered_switch() const;
  bool switched() const { return flipped.count(offered_switch()) != 0; }
  void set_switch(bool second);
  void set_lesson(const Lesson& other);
};

}  // namespace joinlab::ui
