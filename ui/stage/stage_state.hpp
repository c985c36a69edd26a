// What the files of the stage share. Other folders see only `Stage`.
#pragma once

#include <map>

#include "stage/drawing_gestures.hpp"
#include "stage/stage.hpp"
#include "stage/stage_layout.hpp"
#include "widgets/commands.hpp"

namespace joinlab::ui {

struct StageState : StageParts {
  explicit StageState(const StageParts& parts) : StageParts(parts) {}

  StageLayout layout{*this};
  std::map<std::string_view, Viewport> viewports;
  DrawingGestures gestures;
  TextField field;
  /// The tree node under a press, and the node that it is dragged over.
  EdgePair held{none<EdgeId>, none<EdgeId>};
  /// The first node of a pair that is being clicked. It is dropped with the next step.
  EdgeId first_of_pair = none<EdgeId>;
  unsigned pair_begun_at = 0;
  /// What a click in Present has pointed at stays lit until the playback's revision changes.
  Things shown_to_class;
  unsigned shown_at = 0;
  Editor::Revisions seen;
};

/// While a class watches, a click only points. It answers questions and solves challenges all the
/// same.
inline bool only_points(const Frame& frame, const StageState& stage) {
  return frame.look.presents && !stage.playback.lesson().is_challenge();
}

/// Whether the hypergraph's picture takes edits, and so has its tools.
inline bool is_editable(const Frame& frame, const StageParts& stage) {
  return stage.assessment.allows_editing() &&
         (!frame.look.on_stage() || stage.playback.lesson().is_challenge());
}

/// Keeps the hypergraph large and its camera still, so that nothing jumps with an edit.
void hold_drawing(StageState& stage);

void hypergraph_panel(Frame& frame, StageState& stage, const Slot& slot);
void lesson_panel(Frame& frame, StageState& stage, const Slot& slot);

}  // namespace joinlab::ui
