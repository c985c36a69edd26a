// The panels beside the pictures. Each draws itself into the given place, and posts its actions.
#pragma once

#include "assessment/achievements.hpp"
#include "session/actions.hpp"
#include "widgets/commands.hpp"

namespace joinlab::ui {

/// How far the user has scrolled each table of variables, and at which step.
struct TableScrolls {
  std::vector<int> bands;
  std::size_t step = 0;
  /// See `Step::folded_tables`.
  bool is_unfolded = false;
};

/// With `folds`, the panel has a button that folds the column away.
void code_panel(Frame& frame, const Playback& playback, const Rect& area, bool folds);
/// Shows only the step's own line, large, and takes its room off the top of the area.
void code_line_panel(Frame& frame, const Playback& playback, Rect& area);
/// The step's work comes first, if it counts any.
void variables_panel(Frame& frame, const Playback& playback, TableScrolls& scrolls,
                     const Rect& area);

void challenge_list(Frame& frame, const Lesson& current, const Achievements& achievements,
                    Actions& actions, const Rect& area);
void explore_column(Frame& frame, const Playback& playback, Actions& actions, Rect column);
/// Its buttons open a hypergraph that is made from the document.
void derived_panel(Frame& frame, const Playback& playback, Actions& actions, const Rect& area);
void counts_panel(Frame& frame, const Analysis& analysis, const Rect& area,
                  Finding latest = Finding::subset_edges);

}  // namespace joinlab::ui
