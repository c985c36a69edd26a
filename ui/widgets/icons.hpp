// Icons as shapes, since no font has them all.
#pragma once

#include "widgets/painter.hpp"

namespace joinlab::ui {

enum class Icon {
  none,
  play,
  pause,
  previous,
  next,
  first,
  last,
  plus,
  minus,
  fit,
  enlarge,
  shrink,
  undo,
  redo,
  caret,
  check,
  cross,
  arrange,
  graph,
  matrix,
  regions,
  menu,
  dots,
  pin,
  fold,
  onward,
  pointer,
  vertex,
  loop,
  eraser,
};

/// About 14 units across.
void paint_icon(Painter& paint, Icon icon, Vec2 centre, Color color);

}  // namespace joinlab::ui
