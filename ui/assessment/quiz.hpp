// Predict: the questions of one run, the student's answers, and the score.
#pragma once

#include "lessons/lesson.hpp"

namespace joinlab::ui {

class Quiz {
 public:
  /// The quiz asks nothing up to the step `start`.
  explicit Quiz(std::size_t start = 0) : reached_(start) {}

  /// The step to show in place of `wanted`: that one, or the last before an open question, which is
  /// then asked.
  std::size_t admit(const Run& run, std::size_t wanted);

  /// The open question, or null.
  const Question* question() const { return question_ ? &*question_ : nullptr; }
  const Things& picked() const { return picked_; }
  /// Adds a candidate to the answer or takes it out. A question with one answer keeps only the
  /// latest. Returns false, and says so, for any other thing.
  bool pick(Thing thing, const Model& model);

  struct Outcome {
    /// The step that the question stood before.
    std::size_t next;
    /// If there is a script, the run must start again with it.
    std::optional<Script> script;
  };
  /// A wrong answer has no outcome, and leaves the question open.
  std::optional<Outcome> check();
  /// Goes on without an answer.
  Outcome give_up();

  /// The open question, and all up to that step, no longer count as right.
  void look_ahead(std::size_t seen) { seen_ = std::max({seen_, seen, reached_ + 1}); }
  /// Whether the student has looked ahead at the answer to the open question.
  bool is_helped() const { return reached_ < seen_; }

  /// The last step that the answers so far have opened.
  std::size_t reached() const { return reached_; }
  /// How many questions are settled, and how many of them were right at the first try.
  std::size_t asked() const { return asked_; }
  std::size_t right() const { return right_; }

  /// Puts the question, the verdict on the answer, or at the end the score into the step.
  void annotate(Step& step, std::size_t index, bool is_last) const;
  /// Takes the nodes out of a tree whose places would give away the answer after that step.
  static void hide_unplaced(Scene& scene, const Run& run, std::size_t index);
  /// Marks what is asked about, what is picked and what was wrong. All other candidates look alike.
  void mark(Scene& scene, const Model& model) const;

 private:
  Outcome settle(bool is_right);

  /// The steps up to this one are open.
  std::size_t reached_;
  std::size_t seen_ = 0;
  std::optional<Question> question_;
  /// The line of pseudocode that the question is about, and its part.
  std::pair<int, int> line_;
  Things picked_;
  /// Why the latest answer was wrong, and the thing in it that was.
  Rich fault_;
  Thing faulty_;
  Rich reminder_;
  /// Whether the question after `reached_` has had a wrong answer.
  bool missed_ = false;
  /// The step that the latest right answer led to.
  std::size_t praised_ = 0;
  /// After free choices, the last step tells what they have cost.
  bool has_chosen_ = false;
  std::size_t asked_ = 0;
  std::size_t right_ = 0;
};

}  // namespace joinlab::ui
