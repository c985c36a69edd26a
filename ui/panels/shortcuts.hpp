// The keys, in one list for both the keyboard and the help.
#pragma once

#include "panels/frame.hpp"

namespace joinlab::ui {

struct Shortcut {
  /// As the browser names them, in lower case, after "ctrl+" and "shift+".
  std::vector<std::string_view> keys;
  /// For the help. Empty if the entry before it tells of both.
  std::string_view shown;
  std::string_view meaning;
  void (*act)(Desk& desk, double now);
};

const std::vector<Shortcut>& shortcuts();

/// Whether a player in another's page takes the key.
bool is_for_embedded(std::string_view key);

/// What to do, and what that does.
using HelpRows = std::vector<std::pair<std::string_view, std::string_view>>;
HelpRows key_help();
HelpRows gesture_help(bool by_touch);

void undo(Desk& desk);
void redo(Desk& desk);

}  // namespace joinlab::ui
