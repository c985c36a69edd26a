// What can be done to one picture. A menu has all of it, and the commonest have an icon beside it
// while the pointer is on the card.
#pragma once

#include "stage/stage_state.hpp"

namespace joinlab::ui {

void picture_tools(Frame& frame, StageState& stage, const View& view, const Rect& menu_place,
                   Rect row, bool is_pointed_at);

}  // namespace joinlab::ui
