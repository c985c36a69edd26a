// The rows of buttons round the hypergraph.
#pragma once

#include "stage/stage_state.hpp"

namespace joinlab::ui {

/// α, β and γ, and a menu with the other classes.
void class_badges(Frame& frame, StageState& stage, Rect row);
float class_badges_width();
void tool_bar(Frame& frame, Rect row);
/// A small button for a command.
void card_button(Frame& frame, const Rect& place, std::string_view command);
/// The buttons for a selection, or the offer of a vertex to the regions that it was put into.
void editing_bar(Frame& frame, StageState& stage, Rect row);
/// Whether there is either.
bool has_editing_bar(const StageState& stage);

}  // namespace joinlab::ui
