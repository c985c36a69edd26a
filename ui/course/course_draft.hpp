// The owner of the teacher's own course, its history, and the drafts that it has replaced. Each
// change starts from what the storage holds now, and is kept at once.
#pragma once

#include "course/course_file.hpp"

namespace joinlab::ui {

class CourseDraft {
 public:
  static constexpr std::size_t most_replaced = 5;

  explicit CourseDraft(const Platform& platform) : platform_(platform) {}

  /// Takes over what another tab has written, which ends the history.
  void follow_storage();
  /// This counts up whenever the draft is replaced from the storage.
  unsigned revision() const { return revision_; }

  const Course& course() const { return course_; }
  /// The draft as students will get it.
  CourseFile file() const;

  /// Changes in a row with the same `field` are one step to undo, unless that is "". If this throws
  /// std::invalid_argument, the change is not made.
  void change(const std::string& field, const std::function<void(Course&)>& edit);
  /// The same, but it also throws if another tab has just changed the stop at that position.
  void change_stop(std::size_t at, const std::string& field,
                   const std::function<void(Stop&)>& edit);
  /// A position past the end removes the stop.
  void move_stop(std::size_t from, std::size_t to);

  bool can_undo() const { return !earlier_.empty(); }
  bool can_redo() const { return !later_.empty(); }
  void undo() { travel(earlier_, later_); }
  void redo() { travel(later_, earlier_); }

  /// Returns whether a draft with stops has gone to the replaced ones.
  bool replace_with(Course course);
  /// The sources of the replaced drafts, the latest first.
  std::vector<std::string> replaced() const;
  bool bring_back(const std::string& source);
  static Course empty_course() { return {"My course"}; }

 private:
  void require_same_stop(std::size_t at);
  void keep(Course course);
  void set_aside(const std::string& source);
  void keep_replaced(const std::vector<std::string>& sources);
  void travel(std::vector<Course>& from, std::vector<Course>& to);

  const Platform& platform_;
  Course course_ = empty_course();
  /// The source as this tab last read or wrote it.
  std::string source_;
  /// A newer release may have written the source. It is then set aside, and not written over.
  bool is_readable_ = true;
  std::vector<Course> earlier_;
  std::vector<Course> later_;
  std::string latest_field_;
  unsigned revision_ = 0;
};

}  // namespace joinlab::ui
