#include "playback/lesson_setup.hpp"

namespace joinlab::ui {

const View::Switch* LessonSetup::offered_switch() const {
  for (const View& view : lesson->views) {
    if (view.choice != nullptr && (!view.choice->needs_given_tree || given_tree))
      return view.choice;
  }
  return nullptr;
}

void LessonSetup::set_switch(bool second) {
  flipped.erase(offered_switch());
  if (second && offered_switch() != nullptr) flipped.insert(offered_switch());
}

void LessonSetup::set_lesson(const Lesson& other) {
  lesson = &other;
  runs_outside_class = false;
  wanted = nullptr;
}

}  // namespace joinlab::ui
