// The step's sentence, and the controls that move through the steps.
#pragma once

#include "panels/top_bar.hpp"

namespace joinlab::ui {

/// Takes as much of the bottom of the area as it needs.
void transport_panel(Frame& frame, Menus& menus, Rect& area);

/// These take the place of the step buttons.
void answer_buttons(Frame& frame, Workbench& bench, Flow& flow);
void challenge_buttons(Frame& frame, Workbench& bench, Flow& flow);
void tree_browser(Frame& frame, Session& session, Flow& flow);

}  // namespace joinlab::ui
