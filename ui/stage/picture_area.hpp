// A picture within its card: keeping it up to date, moving it, pointing into it and painting it.
#pragma once

#include "stage/stage_state.hpp"

namespace joinlab::ui {

/// Brings the view's picture up to date, and handles zooming, panning and pointing. The area is
/// ImGui's latest item afterwards.
Viewport& picture_input(Frame& frame, StageState& stage, const Slot& slot, const Rect& area,
                        bool left_button_pans);

/// `above` paints on the picture, within its clip.
void paint_picture(Frame& frame, const Viewport& viewport, const std::function<void()>& above = {});

/// The whole card, with the picture small and without names. A click brings it back.
void thumbnail(Frame& frame, StageState& stage, const Slot& slot);

/// Whether ImGui's latest item has been clicked without a drag.
bool was_tapped();
bool has_moved();

}  // namespace joinlab::ui
