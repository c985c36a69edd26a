// What the panels share: the lasting state of the interface, and the results of one pass over it.
#pragma once

#include <map>

#include "editor/player.hpp"
#include "panels/drawing_tool.hpp"
#include "panels/painter.hpp"
#include "panels/viewport.hpp"

namespace joinlab::ui {

struct Message {
  std::string text;
  bool is_error = false;
  /// Another way to read what was opened, and its bytes.
  std::optional<Interpretation> other;
  std::string bytes;
};

struct RecentDocument {
  std::string id;
  std::string title;
  std::string note;
};

struct Desk {
  Workbench bench;
  Player player;
  DrawingTool tool;
  std::map<std::string_view, Viewport> viewports;
  /// The id of the view that has the others' room as well.
  std::string_view enlarged;
  bool shows_text = false;
  bool shows_help = false;
  /// Shown until it is dismissed, or another document is opened.
  Message message;
  /// Becomes the message once the document that is being opened has cleared the old one.
  Message greeting;
  /// About what is being typed.
  Message text_message;
  Thing renaming;
  Things lit;
  /// The control that was clicked and is still under the pointer. It has no more need of its tip.
  Rect used_control;
  /// The tree node under a press, and the one that it is dragged over.
  EdgePair held{none<EdgeId>, none<EdgeId>};
  /// For random examples and trees. The host seeds it.
  Random random{1};
  /// How far the user has scrolled each table of variables, and at which step.
  std::vector<int> table_scrolls;
  std::size_t scrolled_step = 0;
  /// Requests that the next pass, or the host, takes up.
  bool closes_menus = false;
  bool wants_file = false;
  bool wants_other_reading = false;
  /// "save" with a format, "recent" with an id, or "share".
  std::pair<std::string, std::string> request;
  /// The host lists them.
  std::vector<RecentDocument> recent;
  bool double_clicked = false;
};

struct Control {
  std::string name;
  Rect rect;
};

/// What a pass leaves for the host.
struct Surface {
  std::vector<Control> controls;
  std::vector<std::string_view> views;
  /// Where the host shows its own text fields. Empty if they are hidden.
  Rect text_field;
  Rect name_field;
  /// A CSS cursor.
  std::string_view cursor = "default";
  bool animating = false;
};

struct Frame {
  Desk& desk;
  Painter& paint;
  double now;
  Rect screen;
  Surface surface;
  /// What the pointer is on. It is lit in the next pass.
  Things pointed;
  Rich tooltip;
};

}  // namespace joinlab::ui
