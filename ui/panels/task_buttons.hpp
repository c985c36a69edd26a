// The buttons that take the place of the step buttons at a question, in a challenge and in Explore.
#pragma once

#include "playback/playback.hpp"
#include "session/actions.hpp"
#include "widgets/commands.hpp"

namespace joinlab::ui {

void answer_buttons(Frame& frame, const Question& question, Actions& actions, Flow& flow);
/// In a course, only Check is offered.
void challenge_buttons(Frame& frame, const Playback& playback, bool is_in_course, Actions& actions,
                       Flow& flow);
/// At a plain stop, no button leads to another lesson.
void tree_browser(Frame& frame, const Explorer& explorer, bool is_playing, bool is_plain,
                  Flow& flow);

}  // namespace joinlab::ui
