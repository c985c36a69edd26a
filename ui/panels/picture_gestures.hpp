// Clicks and drags in a lesson's pictures, as `View::Control` names them.
#pragma once

#include "panels/widgets.hpp"

namespace joinlab::ui {

/// Requires the view's area to be ImGui's latest item.
void handle_gestures(Frame& frame, const Viewport& viewport, View::Control control);

/// The node that is being dragged, at the pointer.
void paint_held_node(Frame& frame, const Viewport& viewport);

}  // namespace joinlab::ui
