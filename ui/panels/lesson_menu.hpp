// The button that names the lesson, and its menus: the main lessons, and the rest by topic.
#pragma once

#include "assessment/achievements.hpp"
#include "session/actions.hpp"
#include "widgets/frame.hpp"

namespace joinlab::ui {

/// Cuts the button off the left of the row. It has the width of the longest title if there is room.
void lesson_menu(Frame& frame, Rect& row, const Lesson& current, const Achievements& achievements,
                 Actions& actions);

}  // namespace joinlab::ui
