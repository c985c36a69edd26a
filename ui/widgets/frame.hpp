// One pass over the interface: what widgets draw with, and what they leave for the host.
#pragma once

#include <optional>

#include "widgets/look.hpp"
#include "widgets/painter.hpp"

namespace joinlab::ui {

class Commands;

struct Control {
  /// A picture stands here for the things in it.
  enum class Kind { button, menu, slider, picture };

  std::string name;
  Rect rect;
  /// For those who cannot see it.
  std::string label;
  Kind kind = Kind::button;
  bool enabled = true;
  /// For a button that stays on.
  std::optional<bool> is_on;
  bool in_popup = false;
};

/// What a pass leaves for the host.
struct Surface {
  std::vector<Control> controls;
  std::vector<std::string_view> views;
  /// Those of them that are shown small, with no names.
  std::vector<std::string_view> thumbnails;
  /// The title of the open menu or dialog, or "".
  std::string popup;
  /// Where the host shows its own text fields. Empty if they are hidden.
  Rect text_field;
  Rect name_field;
  /// The tables and columns in the text of the query.
  std::vector<std::pair<Thing, Rect>> mentions;
  /// The picture of an overview, if one is shown.
  Rect matrix;
  /// A CSS cursor.
  std::string_view cursor = "default";
  bool animating = false;
};

/// What widgets remember from one pass to the next.
struct WidgetState {
  /// The control that has the keyboard's focus, and one that it has pressed for the next pass.
  std::string focused;
  std::string activated;
  /// What the pointer was on in the last pass.
  std::vector<Thing> lit;
  /// The control that was clicked and is still under the pointer. It has no more need of its tip.
  Rect used_control;
  /// The title of the popup that a menu's item has asked for. It opens in the next pass, so that no
  /// pass has the controls of both.
  std::string next_popup;
  /// These last for one pass.
  bool closes_menus = false;
  bool double_clicked = false;
};

struct Frame {
  Painter& paint;
  Look& look;
  WidgetState& widgets;
  const Commands& commands;
  double now;
  Rect screen;
  Surface surface;
  /// What is lit in the next pass, and the one of them whose name the pointer is on.
  std::vector<Thing> pointed;
  Thing named;
  Rich tooltip;
  /// Where the tooltip belongs, if not to the pointer.
  std::optional<Vec2> tooltip_place;
  bool in_popup = false;
  /// Whether one picture is shown at a time, and a tab names it.
  bool has_tabs = false;
  /// The commands whose buttons were pressed. They run once the frame is drawn.
  std::vector<std::string> pressed_commands;

  /// Whether the transport's row has room for Predict, Present and Export.
  bool is_wide() const { return screen.width() >= 1190; }
  /// A phone has no row to spare for them, and keeps them and most other buttons in a menu.
  bool is_compact() const { return !is_wide() && (screen.width() < 740 || screen.height() < 640); }
};

}  // namespace joinlab::ui
