// A verdict as a pill, with a tick or a cross.
#pragma once

#include "widgets/widgets.hpp"

namespace joinlab::ui {

float badge_width(std::string_view label);
void paint_badge(Frame& frame, const Rect& pill, const char* label, bool holds, bool ringed);
/// For a verdict that is not known yet.
void paint_open_badge(Frame& frame, const Rect& pill, const char* label);
/// Returns whether it was clicked.
bool badge_button(Frame& frame, const Rect& pill, const std::string& name, const char* label,
                  bool holds);

}  // namespace joinlab::ui
