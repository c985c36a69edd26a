// From a class's hand-ins to its marks, the questions that it missed, and a spreadsheet.
#pragma once

#include "course/course_file.hpp"
#include "course/hand_in.hpp"
#include "course/marks.hpp"

namespace joinlab::ui {

/// The positions of the stops that have a task.
std::vector<std::size_t> tasks_of(const Course& course);

/// The author of the hand-in at that stop. Only an instance of their own gives them a seed.
Student student_at(const Course& course, std::size_t at, const HandIn& hand_in,
                   const Platform& platform);
/// Throws std::invalid_argument with the stop's number if the work does not fit.
Marks marks_at(const Course& course, std::size_t at, const Student& student);
/// For work on a hypergraph that a misreading made. If it does not fit the right one, it scores
/// nothing.
Marks marks_for_changed_task(const Course& course, std::size_t at, Student student);

struct MarkedHandIn {
  /// Hand-ins that differ in no more than their time have the same key.
  std::string key;
  HandIn hand_in;
  /// The marks go by task.
  std::vector<Marks> marks;

  /// Each task counts alike, since a student's choices and instance change its number of questions.
  long percent() const;
};

struct MarkTable {
  const CourseFile* file;
  /// Each student has a row, with their latest hand-in first. Only that one counts.
  std::vector<std::vector<const MarkedHandIn*>> rows;

  std::size_t hand_in_count() const;
};

/// A hand-in with no time is older than any with one. Among equals, the later in the list is newer.
MarkTable table_of(const CourseFile& file, const std::vector<const MarkedHandIn*>& hand_ins,
                   const Platform& platform);

/// Names the stops at which a mark that counts is for a changed task, or is "".
std::string changed_tasks_notice(const MarkTable& table);

struct MissedQuestion {
  std::string wording;
  std::size_t missed = 0;
  std::size_t asked = 0;
};

/// Up to ten. Where students have instances of their own, questions with the same words are one.
std::vector<MissedQuestion> most_missed(const MarkTable& table);

std::string marks_csv(const MarkTable& table, const Platform& platform);

}  // namespace joinlab::ui
