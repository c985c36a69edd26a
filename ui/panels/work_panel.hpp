// The counts of a step's work, each with a bar that shows how much of its bound it has used.
#pragma once

#include "lessons/work.hpp"
#include "widgets/commands.hpp"

namespace joinlab::ui {

/// Takes its room off the top of the area, and leaves out what does not fit.
void work_rows(Frame& frame, const Work& work, Rect& area);

}  // namespace joinlab::ui
