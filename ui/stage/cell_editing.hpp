// A double click on a table's cell puts a text field on it.
#pragma once

#include "stage/stage_state.hpp"

namespace joinlab::ui {

/// Requires that the picture is ImGui's latest item.
void handle_cell_editing(Frame& frame, StageState& stage, std::string_view view,
                         const Viewport& viewport);

/// Where the host's field for one line goes, over a box and within the picture.
Rect field_over(const Box& box, std::string_view text, const Viewport& viewport);

}  // namespace joinlab::ui
