// The rows above the hypergraph.
#pragma once

#include "stage/stage_state.hpp"

namespace joinlab::ui {

void class_badges(Frame& frame, StageState& stage, Rect row);
/// The buttons for a selection, or the offer of a vertex to the regions that it was put into.
void editing_bar(Frame& frame, StageState& stage, Rect row);
/// Whether there is either.
bool has_editing_bar(const StageState& stage);

}  // namespace joinlab::ui
