// The work in one tab, with no screen. Each part owns its state. The functions in this folder are
// what a user can do, and each tells the parts that it concerns.
#pragma once

#include <map>

#include "assessment/achievements.hpp"
#include "assessment/assessment.hpp"
#include "playback/pictures.hpp"
#include "playback/player.hpp"

namespace joinlab::ui {

/// Where the user was on their own document when a visit began.
struct Bookmark {
  LessonSetup setup;
  std::size_t step;
  Style style;
  /// The challenge that the visit is for, or null in a course.
  const Lesson* challenge = nullptr;
};

struct Session {
  /// Opens the first lesson on its example.
  Session();
  /// The parts refer to each other.
  Session(const Session&) = delete;
  Session& operator=(const Session&) = delete;

  Editor editor;
  Playback playback;
  Assessment assessment{playback};
  CurrentStop stop{playback};
  Selection selection;
  Pictures pictures;
  Player player;
  Achievements achievements;
  /// There is a bookmark for as long as the editor is on a visit.
  std::optional<Bookmark> bookmark;
  /// What the user had drawn in each challenge when they left it.
  std::map<const Lesson*, Document> challenge_drawings;
  /// Random examples and trees come from here. The host seeds it.
  Random random{1};
};

/// Starts a run on the editor's document, and brings the other parts in line with it.
void restart(Session& session, LessonSetup setup, std::size_t index = 0);
/// Does the same, but leaves the pictures the room that they have.
void rerun(Session& session, LessonSetup setup, std::size_t index);

}  // namespace joinlab::ui
