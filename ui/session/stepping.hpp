// Moving through the steps, and answering on the way. Each move drops the selection, which would
// hide what the step lights. Times are in seconds.
#pragma once

#include "session/session.hpp"

namespace joinlab::ui {

/// Pauses at a step. An index past the end means the last step.
void seek(Session& session, std::size_t index);
/// In Explore, this goes through the join trees.
void step_by(Session& session, int steps);
/// Goes to the next key step in the direction, or else to the end or the start.
void seek_key_step(Session& session, int direction);
void step_to_random_tree(Session& session);

/// At the end, playing starts again from the first step.
void toggle_play(Session& session, double now);
/// Takes a step if the lesson plays and one is due.
void advance(Session& session, double now);

void set_predicting(Session& session, bool on);
/// Checks the answer to a question, or the solution of a challenge.
void check(Session& session);

}  // namespace joinlab::ui
