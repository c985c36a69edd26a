// Popups and menus that fit any window.
#pragma once

#include "widgets/widgets.hpp"

namespace joinlab::ui {

/// Under a button or else above it, and within the window.
Rect place_beside(const Frame& frame, const Rect& button, Vec2 size);

/// Runs `content` inside the popup of that title, if it is open.
void popup(Frame& frame, const std::string& title, const Rect& rect,
           const std::function<void()>& content);

/// A button that opens a popup. `content` gets the inside of it.
void popup_button(Frame& frame, const Rect& rect, const Button& look, Vec2 size,
                  const std::function<void(Rect)>& content);

struct MenuItem {
  std::string name;
  std::string label;
  /// The note is left out where there is no room.
  std::string_view note;
  bool current = false;
  /// An item with a heading begins a group.
  std::string_view heading;
  bool is_done = false;
  /// With this, a button beside the item deletes it, and the menu stays open.
  std::function<void()> on_delete;
};

bool menu_item(Frame& frame, Rect row, const MenuItem& item);

/// A button that opens a menu, with any footnote under its items. Returns the position of the item
/// that was picked.
std::optional<std::size_t> menu(Frame& frame, const Rect& rect, const Button& look,
                                const std::vector<MenuItem>& items, const Rich& footnote = {});

}  // namespace joinlab::ui
