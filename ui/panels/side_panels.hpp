// The panels beside the pictures. Each draws itself into the given place and handles its own input.
#pragma once

#include "editor/session.hpp"
#include "panels/message_bar.hpp"

namespace joinlab::ui {

/// How far the user has scrolled each table of variables, and at which step.
struct TableScrolls {
  std::vector<int> bands;
  std::size_t step = 0;
};

/// With `folds`, it has a button that folds the column away.
void code_panel(Frame& frame, const Workbench& bench, const Rect& area, bool folds);
/// Only the step's own line, large. It takes its room off the top of the area.
void code_line_panel(Frame& frame, const Workbench& bench, Rect& area);
void variables_panel(Frame& frame, const Workbench& bench, TableScrolls& scrolls, const Rect& area);

void challenge_list(Frame& frame, Session& session, const Rect& area);
void explore_column(Frame& frame, Workbench& bench, Messages& messages, Rect column);
/// Buttons that open a hypergraph which is made from this one.
void derived_panel(Frame& frame, Workbench& bench, Messages& messages, const Rect& area);
void counts_panel(Frame& frame, const Analysis& analysis, const Rect& area,
                  Finding latest = Finding::subset_edges);

}  // namespace joinlab::ui
