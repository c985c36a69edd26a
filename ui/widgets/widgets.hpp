// The page's own buttons, menus and text, on ImGui's input handling.
#pragma once

#include "widgets/frame.hpp"
#include "widgets/icons.hpp"

namespace joinlab::ui {

inline constexpr Font body_font{14};
inline constexpr Font small_font{12.5F};
inline constexpr float card_padding = 14;

struct Button {
  enum class Style { plain, tinted, filled };

  /// For `joinlab.scene()`. It is unique on the page.
  std::string name;
  std::string label;
  /// Beside a label, it stands at the right.
  Icon icon = Icon::none;
  std::string tip;
  Style style = Style::plain;
  bool enabled = true;
  Font font = body_font;
  std::optional<bool> is_on;
  Control::Kind kind = Control::Kind::button;

  float width() const;
};

/// A button that stays on, and is tinted while it is.
Button toggle(Button look, bool is_on);

/// Hands out places from left to right, and starts a new row where one is full.
class Flow {
 public:
  /// `next_row` gives each row.
  explicit Flow(std::function<Rect()> next_row) : row(next_row()), next_row_(std::move(next_row)) {}
  Rect take(float width);

  /// What is left of the current one.
  Rect row;

 private:
  std::function<Rect()> next_row_;
};

Vec2 pointer();

/// An area that takes the pointer. Returns whether it was clicked, or pressed by a key.
bool control(Frame& frame, Control what);

bool button(Frame& frame, const Rect& rect, const Button& look);
/// Cuts the button's place off the left of the row.
bool button_in(Frame& frame, Rect& row, const Button& look);

bool button_in(Frame& frame, Flow& flow, const Button& look);

/// A card that is folded away, with its title on end below `reserved` units. Returns whether it was
/// clicked.
bool slim_card(Frame& frame, const Rect& rect, const std::string& name, const std::string& title,
               float reserved = 0);
/// A gap that can be dragged across. Returns how far the pointer is from its middle while it is.
std::optional<float> divider(Frame& frame, const Rect& gap, const std::string& name);

/// Paints an empty card, and returns its inside.
Rect card_panel(Frame& frame, const Rect& rect);
/// Cuts the heading's row off the top of a card's inside, and returns what the title leaves of it.
Rect heading(Frame& frame, Rect& inside, std::string_view title);

/// One line whose names answer to the pointer. `start` is the middle of its left end.
void live_text(Frame& frame, Vec2 start, const Rich& text, Font font, Color color);
/// Wraps from the top of the area, and returns the height that it took.
float paragraph(Frame& frame, const Rect& area, const Rich& text, Font font, Color color);

/// Lights a thing in every view. A name that is drawn short gets its full form as a tooltip.
void point_at(Frame& frame, Thing thing);

/// A small button for a heading's row.
bool heading_button(Frame& frame, Rect& row, const Button& look);

/// One line, with as many of the parts between " · " as fit.
void hint(Frame& frame, const Rect& row, std::string_view text, Color color = palette::muted);
/// One of our own instructions, with “tap” for “click” where the user has a finger or a pen.
std::string for_pointer(const Frame& frame, std::string_view text);

/// Centred lines in the middle of the area.
void placeholder(Frame& frame, const Rect& area, const Rich& text);

/// Above all windows, so call it last.
void tooltip(Frame& frame);

}  // namespace joinlab::ui
