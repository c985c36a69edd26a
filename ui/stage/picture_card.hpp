// The card round a picture: its heading, its tools and its hint. Tools and hint show only while
// they are within reach.
#pragma once

#include "stage/stage_state.hpp"

namespace joinlab::ui {

struct CardParts {
  /// What the title leaves of the heading's row. It is empty while a class watches.
  Rect heading;
  /// This place is for the badges or the lesson's switch, and may be empty.
  Rect bar;
  Rect picture;
  /// The hint has a line only while the pointer is on the card.
  Rect hint;
};

CardParts card_parts(const Frame& frame, const StageParts& stage, const View& view,
                     const Rect& card);
/// What a card of that size leaves for the layout of its picture.
Vec2 room_on(const Frame& frame, const StageParts& stage, const View& view, Vec2 card);
float least_card_width(const Frame& frame, const View& view);

/// Paints the card with its title and tools. With `lends_heading`, it leaves that whole row to the
/// caller, but for the menu.
CardParts picture_card(Frame& frame, StageState& stage, const Slot& slot,
                       bool lends_heading = false);

}  // namespace joinlab::ui
