// The work in one tab, with no screen.
#pragma once

#include <set>

#include "editor/player.hpp"

namespace joinlab::ui {

struct Session {
  Workbench bench;
  Player player;
  /// For random examples and trees. The host seeds it.
  Random random{1};
  /// The ids of the challenges that were met.
  std::set<std::string_view> solved;
  /// Those of the lessons that were followed to their end.
  std::set<std::string_view> finished;
};

}  // namespace joinlab::ui
