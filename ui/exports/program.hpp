// The semijoin program of the query on the screen, and its answer.
#pragma once

#include "database/answer.hpp"
#include "database/checked_program.hpp"
#include "playback/playback.hpp"

namespace joinlab::ui {

/// Along the tree of the lesson or of Explore. Throws std::invalid_argument with the cause if there
/// is none.
database::CheckedProgram program_file(const Playback& playback);

/// Also for a query that the lesson refuses. Throws std::invalid_argument with the cause.
database::Answer whole_answer(const Playback& playback);

}  // namespace joinlab::ui
