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
void counts_panel(Frame& frame, const Analysis& analysis, const Rect& area);

/// These take the whole window, in place of the lesson.
void overview_screen(Frame& frame, Overview& overview, Rect area);
void race_screen(Frame& frame, Race& race, Rect area);
void overview_matrix(Frame& frame, Overview& overview, const Rect& area);
/// Takes its row and the margins off the area. Returns whether the user wants the lesson back.
bool screen_bar(Frame& frame, Rect& area, const std::string& title);
/// Cuts the cards' column off the right of a screen, or in a narrow one off the bottom.
Rect screen_column(Rect& area, float upright_height);
void leave_screen(Desk& desk);
void start_race(Desk& desk);
void stop_race(Desk& desk);
/// Returns whether the key is the screen's own.
bool screen_key(Desk& desk, std::string_view key);
/// All panels, in the arrangement that suits the window.
void lay_out(Frame& frame);

void help_dialog(Frame& frame);
/// In a window of its own, above the panels.
void message_bar(Frame& frame);
void tooltip(Frame& frame);

}  // namespace joinlab::ui
