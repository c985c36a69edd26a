// The parts of the page. Each draws itself into the given place and handles its own input.
#pragma once

#include "panels/widgets.hpp"

namespace joinlab::ui {

void top_bar(Frame& frame, Rect area);
void hypergraph_panel(Frame& frame, const Rect& area, const View& view);
void lesson_panel(Frame& frame, const Rect& area, const View& view);
/// Takes as much of the top of the column as it needs.
void code_panel(Frame& frame, Rect& column);
void variables_panel(Frame& frame, const Rect& area);
void text_panel(Frame& frame, const Rect& area);
void transport_panel(Frame& frame, const Rect& area);
void explore_column(Frame& frame, Rect column);
void tree_browser(Frame& frame, Rect row);
void help_dialog(Frame& frame);
/// In a window of its own, above the panels.
void message_bar(Frame& frame);
void tooltip(Frame& frame);

}  // namespace joinlab::ui
