// The semijoin program of the open document, on the tree that the page shows.
#pragma once

#include "playback/playback.hpp"

namespace joinlab::ui {

/// Throws std::invalid_argument with the cause if there is none.
std::string program_file(const Playback& playback);

}  // namespace joinlab::ui
