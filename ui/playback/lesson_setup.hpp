// What the user has chosen for a run, beside what the editor holds.
#pragma once

#include <set>

#include "lessons/lesson.hpp"

namespace joinlab::ui {

struct LessonSetup {
  const Lesson* lesson;
  /// The switches that stand at another choice than on a fresh page. Each stays so from lesson to
  /// lesson.
  std::set<const View::Switch*> flipped;
  /// The file's join forest, or the one that the user last took from Explore.
  std::optional<JoinForest> given_tree;
  /// The names of the two hyperedges that the user asks about in this lesson, or "".
  std::pair<std::string, std::string> pair;
  /// The choices that a student has made in Predict.
  Script moves;
  /// See `RunInput::runs_outside_class`.
  bool runs_outside_class = false;
  /// While `lesson` shows why another lesson cannot run, this is that other lesson.
  const Lesson* wanted = nullptr;
  /// See `RunInput::challenge_start`.
  std::shared_ptr<const Model> challenge_start;
  /// Whether the document's hypergraph has no join tree.
  bool is_cyclic = false;
  /// See `RunInput::searched`. It is for this lesson and this hypergraph.
  std::shared_ptr<const Widths> searched;

  /// The lesson's switch, or null if it has none to offer.
  const View::Switch* offered_switch() const;
  /// Whether that switch stands at its second choice.
  bool switched() const;
  void set_switch(bool second);
  /// Algorithm 1's switch, which Algorithm 2 follows where it leaves Algorithm 1 out.
  bool starts_from_given() const { return given_tree && flipped.count(&start_switch) != 0; }
  void set_lesson(const Lesson& other);
};

}  // namespace joinlab::ui
