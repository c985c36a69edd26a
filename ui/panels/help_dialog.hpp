// The lists of gestures and keys.
#pragma once

#include "widgets/commands.hpp"

namespace joinlab::ui {

struct Help {
  bool is_open = false;
  /// To the other list, where the window is too small for both.
  bool is_turned = false;
};

void help_dialog(Frame& frame, Help& help);

HelpRows key_help(const Commands& commands);
HelpRows gesture_help(bool by_touch);

}  // namespace joinlab::ui
