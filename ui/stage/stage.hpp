// The pictures of a lesson: which are shown and how large, their cameras and their gestures.
#pragma once

#include <map>

#include "editor/session.hpp"
#include "stage/drawing_tool.hpp"
#include "stage/stage_layout.hpp"
#include "widgets/commands.hpp"

namespace joinlab::ui {

struct Stage {
  explicit Stage(Session& session) : bench(session.bench), player(session.player) {}

  Workbench& bench;
  Player& player;
  StageLayout layout;
  std::map<std::string_view, Viewport> viewports;
  DrawingTool tool;
  Thing renaming;
  struct Cell {
    std::string_view view;
    ItemKey key;
  };
  std::optional<Cell> edited_cell;
  /// The tree node under a press, and the one that it is dragged over.
  EdgePair held{none<EdgeId>, none<EdgeId>};
  /// What a click in Present has pointed at. It stays lit for as long as the workbench's revision
  /// does.
  Things shown_to_class;
  unsigned shown_at = 0;
};

/// Whether the area has room for only one picture at a time.
bool is_for_one(const Rect& area);
void show_stage(Frame& frame, Stage& stage, const Rect& area, float gap);

/// While a class watches, a click only points. It answers questions and solves challenges all the
/// same.
inline bool only_points(const Frame& frame, const Stage& stage) {
  return frame.look.presents && !stage.bench.lesson().is_challenge();
}

void hypergraph_panel(Frame& frame, Stage& stage, const Slot& slot);
void lesson_panel(Frame& frame, Stage& stage, const Slot& slot);

}  // namespace joinlab::ui
