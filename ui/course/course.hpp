// A course, its stops, and a student's work at one. docs/courses.md describes them for teachers.
#pragma once

#include <map>

#include "assessment/attempt.hpp"
#include "playback/document_picture.hpp"
#include "playback/playback.hpp"

namespace joinlab::ui {

inline constexpr std::size_t most_stops = 100;
inline constexpr std::size_t most_course_bytes = 1 << 20;

/// With neither a text nor an example, it is the one that the lesson brings.
struct StopDocument {
  std::optional<std::string> text;
  /// The id of an example, or "".
  std::string example;
  std::optional<Interpretation> read_as;
  /// The vertices' places count only if there is one for each.
  std::vector<Vec2> places;

  bool is_given() const { return text || !example.empty(); }
  bool operator==(const StopDocument&) const = default;
};

/// What the teacher had chosen for the lesson's run.
struct RunChoices {
  /// These three are names of hyperedges, or "".
  std::string root;
  std::string from;
  std::string to;
  bool is_switched = false;
  bool starts_from_given = false;
  bool runs_outside_class = false;
  std::optional<Style> style;
  std::vector<EdgePair> tree;
  Script moves;

  bool operator==(const RunChoices&) const = default;
};

/// What Present adds to a stop, so that a clicker can show all that the text describes.
struct Presenting {
  /// The lesson's switch is in sight, and the click after the last step flips it.
  bool flips_switch = false;
  /// The panel with the counts of work is open.
  bool shows_work = false;
  /// In Explore, the clicks ask about these pairs, and do not go through the trees.
  std::vector<EdgePair> pairs;

  bool operator==(const Presenting&) const = default;
};

struct Stop {
  enum class Task { none, predict, challenge };

  std::string title;
  /// The text is Markdown.
  std::string text;
  const Lesson* lesson = &exploration();
  Task task = Task::none;
  /// Whether each student with a name gets a hypergraph of their own.
  bool has_own_instances = false;
  StepRange steps;
  /// See `StopRules::views`.
  std::vector<std::string> views;
  StopDocument document;
  RunChoices choices;
  Presenting presenting;
  /// The settings as its file had them, if we would write them otherwise. A course's id follows
  /// from that spelling, so it is kept until a setting changes.
  std::optional<std::map<std::string, std::string>> spelling;

  bool is_task() const { return task != Task::none; }
  /// The task is the one that the lesson has, if any. Without one, nobody has an own instance.
  void set_task(bool is_on);
  /// Takes step numbers from 1 as a teacher types them, in either order and maybe out of range.
  void set_steps(int from, int to, int step_count);
  bool operator==(const Stop&) const = default;
};

struct Course {
  std::string title;
  /// The introduction is Markdown.
  std::string introduction;
  bool takes_hand_ins = true;
  std::vector<Stop> stops;

  bool is_homework() const {
    return takes_hand_ins && std::any_of(stops.begin(), stops.end(), std::mem_fn(&Stop::is_task));
  }
  bool operator==(const Course&) const = default;
};

/// What a student has done at a stop. It never holds a mark.
struct StopWork {
  std::vector<StudentAction> answers;
  /// The links of a challenge, or the numbers that the student has set in a lesson.
  Script links;
  /// It has no text unless the student has edited the hypergraph.
  StopDocument drawing;
  /// Whether a challenge's verdict is shown.
  bool is_checked = false;

  bool is_empty() const { return *this == StopWork(); }
  bool operator==(const StopWork&) const = default;
};

}  // namespace joinlab::ui
