// The screens that take the whole window, in place of the lesson.
#pragma once

#include "panels/message_bar.hpp"
#include "panels/requests.hpp"
#include "screens/overview.hpp"
#include "screens/race.hpp"

namespace joinlab::ui {

void overview_screen(Frame& frame, Overview& overview, Message& message, Requests& requests);
void overview_matrix(Frame& frame, Overview& overview, const Rect& area);
void race_screen(Frame& frame, Race& race, Message& message);

/// Takes its row, the message and the margins off the area. Returns whether the user wants the
/// lesson back.
bool screen_bar(Frame& frame, Rect& area, const std::string& title, Message& message);
/// Cuts the cards' column off the right of a screen, or in a narrow one off the bottom.
Rect screen_column(Rect& area, float upright_height);

}  // namespace joinlab::ui
