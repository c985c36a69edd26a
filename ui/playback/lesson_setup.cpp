#include "playback/lesson_setup.hpp"

namespace joinlab::ui {

const View::Switch* LessonSetup::offered_switch() const {
  for (const View& view : lesson->views) {
    if (view.choice != nullptr && (!view.choice->needs_given_tree || given_tree) &&
        (!view.choice->needs_cycle || is_cyclic))
      return view.choice;
  }
  return nullptr;
}

bool LessonSetup::switched() const {
  const View::Switch* offered = offered_switch();
  return offered != nullptr && offered->starts_at_second != (flipped.count(offered) != 0);
}

void LessonSetup::set_switch(bool second) {
  const View::Switch* offered = offered_switch();
  flipped.erase(offered);
  if (offered != nullptr && second != offered->starts_at_second) flipped.insert(offered);
}

void LessonSetup::set_lesson(const Lesson& other) {
  if (std::exchange(lesson, &other) != &other) searched.reset();
  runs_outside_class = false;
  wanted = nullptr;
  pair = {"", ""};
}

}  // namespace joinlab::ui
