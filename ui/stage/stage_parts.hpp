// What the stage is given.
#pragma once

#include "assessment/assessment.hpp"
#include "playback/pictures.hpp"
#include "playback/player.hpp"
#include "session/actions.hpp"

namespace joinlab::ui {

/// The stage only reads these parts. Its gestures become actions.
struct StageParts {
  const Editor& editor;
  const Playback& playback;
  const Assessment& assessment;
  const CurrentStop& stop;
  const Selection& selection;
  const Pictures& pictures;
  const Player& player;
  Actions& actions;

  void post(Action action) const;
  /// The title that the view has at the current step.
  std::string title(const View& view) const;
};

}  // namespace joinlab::ui
