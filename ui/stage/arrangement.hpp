// How the pictures share the stage: each gets room by need, and one that is idle may shrink to a
// thumbnail.
#pragma once

#include <functional>

#include "scene/camera.hpp"

namespace joinlab::ui {

inline constexpr float thumbnail_width = 62;

/// What one picture asks of the stage.
struct RoomRequest {
  /// How well the picture would do on a card of that size.
  std::function<Fit(Vec2 card)> fit;
  /// The card needs this width for its buttons.
  float least_width = 230;
  /// Pictures become thumbnails in the order 1, 2. A picture with 0 never does.
  int idleness = 0;
  /// A pinned picture gets all that it needs before the others do.
  bool is_pinned = false;
  /// A mirror gets the same size as the picture before it.
  bool mirrors = false;
  /// Beside a picture that fills the stage, all idle pictures become thumbnails.
  bool fills_stage = false;
};

struct Arrangement {
  /// The pictures stand side by side, or else one above the other.
  bool is_across = true;
  /// Each picture has a share of that length, and a thumbnail has 0. The shares add up to 1.
  std::vector<float> shares;

  /// Thumbnails stand at the left if they come first, and else at the right, one above the other.
  std::vector<Rect> cards(Rect area, float gap) const;
};

/// At least `least_large` pictures stay large, if there are that many and none fills the stage.
Arrangement arrange_stage(const std::vector<RoomRequest>& requests, const Rect& area, float gap,
                          std::size_t least_large = 2);

}  // namespace joinlab::ui
