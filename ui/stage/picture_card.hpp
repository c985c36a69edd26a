// The card round a picture: its heading, its tools and its hint. Tools and hint show only while
// they are within reach.
#pragma once

#include "stage/stage_state.hpp"

namespace joinlab::ui {

struct CardParts {
  /// The title's row, less the menu and whatever else stands at its right. It is empty while a
  /// class watches.
  Rect heading;
  Rect menu;
  /// This row is for the drawing tools or the lesson's switch, and may be empty.
  Rect bar;
  Rect picture;
  /// The line for a hint is empty if the card is too low.
  Rect hint;
  /// The hypergraph's badges and its buttons Text and Clear. Each may be empty.
  Rect classes;
  Rect text;
  Rect clear;
  /// This line names what the algorithms leave out of a drawing.
  Rect notice;
  /// On a phone, a low card leaves its title to its tab, and the picture reaches up to the menu.
  bool has_title = true;
};

CardParts card_parts(const Frame& frame, const StageParts& stage, const View& view,
                     const Rect& card);
/// What a card of that size leaves for the layout of its picture.
Vec2 room_on(const Frame& frame, const StageParts& stage, const View& view, Vec2 card);
float least_card_width(const Frame& frame, const View& view);

bool is_pointed_at(const Frame& frame, const Slot& slot);

/// Paints the card with its title and tools. With `lends_heading`, it leaves `heading` to the
/// caller.
CardParts picture_card(Frame& frame, StageState& stage, const Slot& slot,
                       bool lends_heading = false);

}  // namespace joinlab::ui
