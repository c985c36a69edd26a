// The commands that change the drawing, and take changes back.
#pragma once

#include "app/app.hpp"

namespace joinlab::ui {

/// Lets go of the selection. Vertices that were made only for an unfinished hyperedge go with it.
void cancel_hyperedge(App& app);

std::vector<Command> drawing_commands(App& app);
/// Each of these chooses one of `drawing_tools`.
std::vector<Command> tool_commands(App& app);
std::vector<Command> history_commands(App& app);

}  // namespace joinlab::ui
