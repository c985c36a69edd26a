// Popups and menus that fit any window.
#pragma once

#include "widgets/widgets.hpp"

namespace joinlab::ui {

/// Under a button or else above it, and within the window.
Rect place_beside(const Frame& frame, const Rect& button, Vec2 size);

/// Runs `content` inside the popup of that title, if it is open.
void popup(Frame& frame, const std::string& title, const Rect& rect,
           const std::function<void()>& content);

/// A popup is named as the button or the item that opens it.
bool is_popup_open(const std::string& name);
void popup_button(Frame& frame, const Rect& rect, Button look);
/// If the popup is open, it stands beside the anchor, and `content` gets its inside.
void popup_at(Frame& frame, const Rect& anchor, const std::string& name, Vec2 size,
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
  /// The popup of its name then takes the menu's place.
  bool opens_popup = false;
  bool enabled = true;
};

bool menu_item(Frame& frame, Rect row, const MenuItem& item);

/// The item for a popup that has no button of its own.
MenuItem popup_item(std::string name, std::string label, std::string_view note = {});

/// A popup of items, with any footnote under them. Returns the position of the item that was
/// picked, unless that opens another popup.
std::optional<std::size_t> menu_at(Frame& frame, const Rect& anchor, const std::string& name,
                                   const std::vector<MenuItem>& items, const Rich& footnote = {});
/// A button together with its menu.
std::optional<std::size_t> menu(Frame& frame, const Rect& rect, const Button& look,
                                const std::vector<MenuItem>& items, const Rich& footnote = {});

}  // namespace joinlab::ui
