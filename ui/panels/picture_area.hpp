// What all panels with a picture have in common.
#pragma once

#include "panels/widgets.hpp"

namespace joinlab::ui {

/// The card and its title, or on stage the title alone. Returns the inside, and sets `row` to the
/// room for buttons, if there is any.
Rect picture_card(Frame& frame, const Rect& area, std::string_view title, Rect& row);
bool shows_hints(const Frame& frame, const Rect& area);

/// Zoom, fit and enlarge, cut off the right of a heading's row.
void camera_buttons(Frame& frame, Rect& row, const View& view);

/// A small button for a heading's row.
bool heading_button(Frame& frame, Rect& row, const Button& look);

/// Brings the view's picture up to date, and handles zooming, panning and pointing. The area is
/// ImGui's latest item afterwards.
Viewport& picture_input(Frame& frame, Rect area, const View& view, bool left_button_pans);

/// `above` paints on the picture, within its clip.
void paint_picture(Frame& frame, const Viewport& viewport, const std::function<void()>& above = {});

/// At the bottom of the area. Lines break only at " · ".
void hint(Frame& frame, Rect area, std::string_view text);

/// Centred lines in the middle of the area.
void placeholder(Frame& frame, const Rect& area, const Rich& text);

}  // namespace joinlab::ui
