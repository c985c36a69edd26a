// The owner of Predict: whether it is on, the quiz on the current run, and the student's attempts.
// It decides which step the playback may show.
#pragma once

#include "assessment/attempt.hpp"
#include "assessment/quiz.hpp"
#include "playback/playback.hpp"

namespace joinlab::ui {

class Assessment {
 public:
  explicit Assessment(Playback& playback) : playback_(playback) {}

  /// The result is null unless Predict is on and the lesson is an algorithm.
  const Quiz* quiz() const { return quiz_ ? &*quiz_ : nullptr; }
  const Question* question() const { return quiz_ ? quiz_->question() : nullptr; }
  /// An edit would end the questions, so Predict allows one only where the lesson cannot run.
  bool allows_editing() const { return !quiz_ || playback_.step().refused; }
  /// Marks the open question and the student's answer in the picture of a view.
  void mark(Scene& scene, std::string_view view) const;

  /// Predict asks from the current step on, or after the last step from the first. It stays on from
  /// lesson to lesson.
  void set_predicting(bool on);
  /// Call this after each start of the playback. In Predict, the attempt at the new run goes on,
  /// and `index` does not count.
  void begin_run(std::size_t index);
  /// In Predict, this stops before an open question.
  void seek(std::size_t index);

  /// These two do nothing without a question. A question with a single answer is checked at once.
  void pick(Thing thing);
  /// For a label that stands for these things, and names the first. It picks them all, or lets them
  /// go if all are picked. Where one thing is asked for, the label is right if any of them is.
  void pick_twins(Things twins);
  void give_up();
  /// Checks the answer to a question, or the solution of a challenge.
  void check();
  /// Goes on to the next question, and repeats the action there. Throws std::invalid_argument if
  /// the action does not fit that question.
  void replay(const StudentAction& action);

  /// The latest attempt stays while the student looks at a lesson that has no questions.
  const Attempt& attempt() const { return record_.latest; }
  /// The latest few attempts that are worth keeping, the oldest first.
  std::vector<Attempt> attempts() const;
  /// An attempt at another run is kept until that run is opened.
  void resume(const Attempt& attempt);
  /// These two leave a graded attempt alone.
  void forget_latest_attempt();
  void forget_attempts();

  /// In a course, the student's own attempts wait, and Predict is off until a task turns it on.
  void enter_course();
  /// Asks the questions of the current run. In a graded task, the student has one attempt, and
  /// looking ahead is recorded.
  void begin_task(bool is_graded);
  /// Records that the student has seen the run up to that step in some other way than by stepping.
  void look_ahead(std::size_t seen);
  /// The playback must be started again afterwards.
  void leave_course();
  bool is_graded() const { return record_.is_graded; }

 private:
  struct Record {
    bool predicts = false;
    bool is_graded = false;
    Attempt latest;
    std::vector<Attempt> earlier;
  };

  void take_up_attempt();
  void show(std::size_t index);
  void note_looking_ahead();

  Playback& playback_;
  std::optional<Quiz> quiz_;
  Record record_;
  std::optional<Record> before_course_;
};

}  // namespace joinlab::ui
