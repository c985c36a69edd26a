// What the panels share: the lasting state of the interface, and the results of one pass over it.
#pragma once

#include <map>
#include <set>

#include "editor/player.hpp"
#include "panels/drawing_tool.hpp"
#include "panels/overview.hpp"
#include "panels/painter.hpp"
#include "panels/race.hpp"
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

/// How the user, the browser and the address want the page shown.
struct Look {
  static constexpr std::array text_scales{0.85F, 1.0F, 1.2F, 1.45F, 1.75F};

  Theme theme = Theme::light;
  /// Into `text_scales`.
  std::size_t text_size = 1;
  bool presents = false;
  bool embedded = false;
  bool reduced_motion = false;
  /// Whether the latest pointer was a finger or a pen.
  bool by_touch = false;

  /// Only the pictures and the sentence are shown.
  bool on_stage() const { return presents || embedded; }
  void shift_text_size(int by) {
    text_size = static_cast<std::size_t>(
        std::clamp(static_cast<int>(text_size) + by, 0, static_cast<int>(text_scales.size()) - 1));
  }
};

struct Desk {
  Look look;
  Workbench bench;
  Player player;
  DrawingTool tool;
  std::map<std::string_view, Viewport> viewports;
  /// Either takes the place of the lesson. The revision counts up with each change to their
  /// results.
  std::optional<Overview> overview;
  std::optional<Race> race;
  unsigned screen_revision = 0;
  /// The id of the view that has the others' room as well.
  std::string_view enlarged;
  bool shows_text = false;
  bool shows_help = false;
  /// Where the window is too small for all at once: the help's other page, the bar's other rows,
  /// and the pseudocode in place of the pictures.
  bool turns_help = false;
  bool unfolds_bar = false;
  bool shows_column = false;
  /// The ids of the challenges that were met.
  std::set<std::string_view> solved;
  std::uint32_t worksheet_seed = 1;
  /// The control that has the keyboard's focus, and one that it has pressed for the next pass.
  std::string focused;
  std::string activated;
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
  /// A kind and its argument. web/page/host.d.ts lists them.
  std::pair<std::string, std::string> request;
  /// The host lists them.
  std::vector<RecentDocument> recent;
  bool double_clicked = false;
};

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
  /// The title of the open menu or dialog, or "".
  std::string popup;
  /// Where the host shows its own text fields. Empty if they are hidden.
  Rect text_field;
  Rect name_field;
  /// The picture of an overview, if one is shown.
  Rect matrix;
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
  /// Where the tooltip belongs, if not to the pointer.
  std::optional<Vec2> tooltip_place;
  bool in_popup = false;

  /// Whether the transport has room for Predict, Present and Export. If not, the top bar has them.
  bool is_wide() const { return screen.width() >= 1190; }
};

}  // namespace joinlab::ui
