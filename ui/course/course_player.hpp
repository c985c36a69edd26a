// The owner of the course that is open, the current stop, and the student's progress. It keeps each
// change of the work at once, and never writes over what another tab has kept.
#pragma once

#include "course/course_file.hpp"
#include "course/hand_in.hpp"
#include "course/marks.hpp"
#include "course/progress.hpp"

namespace joinlab::ui {

/// A teacher's look at one attempt, an answer at a time.
struct Replay {
  StopWork work;
  std::vector<Marks::Answer> answers;
  /// How many of the answers are given.
  std::size_t position = 0;
};

struct Playing {
  CourseFile file;
  /// The fragment of the page's address that opens the course.
  std::string address;
  /// The second is the one in use. It is the first, except in Present with no name given.
  ProgressStore lasting_store;
  ProgressStore store;
  Progress progress;
  std::size_t at = 0;
  /// A replay keeps nothing.
  std::optional<Replay> replay;

  const Course& course() const { return file.course; }
  const Stop& stop() const { return file.course.stops[at]; }
  /// Such work has one attempt, and nothing may give its answers away.
  bool is_named_homework() const { return course().is_homework() && !progress.name.empty(); }
};

class CoursePlayer {
 public:
  CoursePlayer(Session& session, const Platform& platform)
      : session_(session), platform_(platform) {}

  /// The result is null outside a course.
  const Playing* playing() const { return playing_ ? &*playing_ : nullptr; }
  /// This counts up whenever what the page says about the course may have changed.
  unsigned revision() const { return revision_; }
  /// This counts up whenever a stop is opened.
  unsigned openings() const { return openings_; }
  /// False while a solution or a student's hand-in is on the screen.
  bool shows_own_work() const { return !playing_ || (!playing_->replay && !shows_solution_); }
  /// What the user should be told since the last call, or "".
  std::string take_notice() { return std::exchange(notice_, ""); }

  /// Requires a course that `check_course` accepts. Without a stop, homework goes on where it was.
  void play(CourseFile file, std::string address, std::optional<std::size_t> stop);
  /// A position past the end means the last stop.
  void go(std::size_t stop, bool to_its_end = false);
  void leave();

  /// Shows the first answer of the student at that stop.
  void replay(CourseFile file, const HandIn& hand_in, std::size_t stop, const Marks& marks);
  void go_to_answer(std::size_t position);

  /// Call this after each change to the session.
  void follow_session();
  /// Call this when another tab has written to the storage.
  void follow_storage();

  /// These three require a course. Work without a name goes along with a name that has none, and
  /// the name "" leaves the work where it is.
  NameChange name_change(const std::string& name) const;
  void set_name(const std::string& name, bool takes_work_along);
  HandIn hand_in(std::string time) const;

  /// These three do nothing to work under a name. Present starts each task afresh, and the earlier
  /// work comes back when it ends.
  void set_presenting(bool presents);
  void start_again();
  /// Shows the solution of a challenge, which does not count as work, or else its verdict.
  void show_solution();

 private:
  Student student_with(StopWork work) const;
  void choose_store();
  void open(const StopWork& work);
  /// Returns whether the screen no longer shows the stored work at the current stop.
  bool read_storage();
  StopProgress progress_on_screen();
  void keep_work();

  Session& session_;
  const Platform& platform_;
  std::optional<Playing> playing_;
  /// The work as the screen last showed it. Opening may respell the stored work, and that must not
  /// count as a change, or two tabs would answer each other for ever.
  StopWork shown_work_;
  bool shows_solution_ = false;
  bool presents_ = false;
  std::optional<unsigned> seen_session_;
  unsigned revision_ = 0;
  unsigned openings_ = 0;
  std::string notice_;
};

}  // namespace joinlab::ui
