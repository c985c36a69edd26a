// What is on the screen, for `joinlab.scene()` and for the keyboard.
#pragma once

#include "app/app.hpp"

namespace joinlab::ui {

/// Places are in the host's units.
struct SceneItem {
  std::string view;
  std::string kind;
  std::string name;
  Rect rect;
  std::vector<Polygon> outline;
  /// Whether the thing is selected, or picked as an answer.
  bool is_marked = false;
  /// The size of the item's smallest type.
  float text_size = 0;
  /// Only a view can be a thumbnail.
  bool is_thumbnail = false;
  /// A folded vertex stands within the label of one of its twins.
  bool is_folded = false;
};

/// With `for_keys`, the list has only the things that the keyboard should reach, and no outlines.
std::vector<SceneItem> scene_items(const App& app, bool for_keys = false);

}  // namespace joinlab::ui
