// The step's sentence, and the controls that move through the steps.
#pragma once

#include "assessment/assessment.hpp"
#include "panels/classroom_buttons.hpp"
#include "playback/player.hpp"
#include "session/actions.hpp"

namespace joinlab::ui {

struct TransportParts {
  const History& history;
  const Playback& playback;
  const Assessment& assessment;
  const CurrentStop& stop;
  const Player& player;
  Actions& actions;
};

/// Takes as much of the bottom of the area as it needs, or with `fills` all of it.
void transport_panel(Frame& frame, const TransportParts& parts, ClassroomButtons& classroom,
                     Rect& area, bool fills);

}  // namespace joinlab::ui
