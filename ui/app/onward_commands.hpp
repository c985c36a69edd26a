// The commands that lead on from what a lesson shows. They have buttons, and no keys.
#pragma once

#include "app/app.hpp"

namespace joinlab::ui {

/// These lead on from Explore, and from a lesson that cannot run or has ended.
std::vector<Command> next_action_commands(App& app);

/// These lead from what a lesson shows to the reason for it.
std::vector<Command> reason_commands(App& app);

/// The search and the check of the lessons on covers and widths.
std::vector<Command> width_commands(App& app);

}  // namespace joinlab::ui
