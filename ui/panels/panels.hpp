// The parts of the page. Each draws itself into the given place and handles its own input.
#pragma once

#include "panels/widgets.hpp"

namespace joinlab::ui {

/// Takes as many rows off the top of the area as it needs.
void top_bar(Frame& frame, Rect& area);
/// Predict, Present, Export and the look of the page.
float classroom_width();
void classroom_buttons(Frame& frame, Flow& flow);
/// The text size and the theme.
void look_button(Frame& frame, const Rect& rect);

void hypergraph_panel(Frame& frame, const Rect& area, const View& view);
void lesson_panel(Frame& frame, const Rect& area, const View& view);
void code_panel(Frame& frame, const Rect& area);
void variables_panel(Frame& frame, const Rect& area);
void text_panel(Frame& frame, const Rect& area);
/// Takes as much of the bottom of the area as it needs.
void transport_panel(Frame& frame, Rect& area);
/// These take the place of the step buttons.
void answer_buttons(Frame& frame, Flow& flow);
void challenge_buttons(Frame& frame, Flow& flow);
void challenge_list(Frame& frame, const Rect& area);
void explore_column(Frame& frame, Rect column);
void tree_browser(Frame& frame, Flow& flow);
/// All panels, in the arrangement that suits the window.
void lay_out(Frame& frame);

void help_dialog(Frame& frame);
/// In a window of its own, above the panels.
void message_bar(Frame& frame);
void tooltip(Frame& frame);

}  // namespace joinlab::ui
