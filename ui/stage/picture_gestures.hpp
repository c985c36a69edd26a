// Clicks and drags in a lesson's pictures, as `View::Control` names them.
#pragma once

#include "stage/stage_state.hpp"

namespace joinlab::ui {

/// Requires the view's area to be ImGui's latest item.
void handle_gestures(Frame& frame, StageState& stage, const Viewport& viewport,
                     View::Control control);

/// Makes controls of the boxes that are buttons. It must come before `picture_input`, as ImGui
/// gives the pointer to the first item under it.
void handle_buttons(Frame& frame, StageState& stage, const Slot& slot);

/// While a question is asked, a click picks an answer.
void handle_answers(Frame& frame, StageState& stage, const Viewport& viewport);

/// The node that is being dragged, at the pointer.
void paint_held_node(Frame& frame, StageState& stage, const Viewport& viewport);

/// Whether two clicks in a view with `Control::neighbours` ask about a pair just now.
bool takes_pair(const Frame& frame, const StageState& stage);
/// Rings the node that was clicked first.
void paint_first_of_pair(Frame& frame, const StageState& stage, const Viewport& viewport);

}  // namespace joinlab::ui
