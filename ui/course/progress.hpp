// What a student has done in a course, as this browser keeps it.
#pragma once

#include "course/course.hpp"
#include "course/platform.hpp"

namespace joinlab::ui {

struct StopProgress {
  StopWork work;
  bool is_done = false;
  /// While a graded task has questions left: the key of its run, and the last step that the answers
  /// have opened. With these, a look at that run outside the course can be noted as help.
  std::string open_run;
  std::size_t reached = 0;

  bool operator==(const StopProgress&) const = default;
};

struct Progress {
  /// The name is "" until the student gives one.
  std::string name;
  /// There is an entry for each stop, up to `most_stops`.
  std::vector<StopProgress> stops = std::vector<StopProgress>(most_stops);

  bool has_work() const;
  bool operator==(const Progress&) const = default;
};

/// The part of the storage that belongs to one course. It remembers nothing itself.
class ProgressStore {
 public:
  ProgressStore(Storage storage, const std::string& course_id)
      : storage_(std::move(storage)), key_("course." + course_id) {}
  /// A practice course has a store apart from its copy as homework, which has the same id.
  static ProgressStore for_practice(const Storage& storage, const std::string& course_id);
  /// The stores of all courses that were ever opened.
  static std::vector<ProgressStore> all_in(const Storage& storage);

  /// The student who last worked on the course in this browser, and their stop.
  std::string current_name() const;
  std::size_t latest_stop() const;
  void set_current(const std::string& name, std::size_t stop) const;

  std::vector<std::string> names() const;
  /// Work that is damaged reads as none.
  Progress load(const std::string& name) const;
  void save(const Progress& progress) const;

 private:
  Storage storage_;
  std::string key_;
};

/// What a change of name would do to the work so far. The stops are given by their positions.
struct NameChange {
  /// The spelling under which the work will be kept.
  std::string name;
  /// The two names differ only in case or spaces. They are one student's, who has one attempt.
  bool is_respelt = false;
  /// Whether the new name has work of its own.
  bool has_work = false;
  std::vector<std::size_t> can_go_along;
  /// This work must stay, since the new name gets another instance there.
  std::vector<std::size_t> other_instance;
  /// This work must stay, since the new name has made its own attempt there.
  std::vector<std::size_t> attempted;
};

NameChange name_change(const Course& course, const ProgressStore& store, const std::string& name,
                       const Platform& platform);
/// Moves the work that can go along from the current name to the new one.
void take_work_along(const ProgressStore& store, const NameChange& change);

}  // namespace joinlab::ui
