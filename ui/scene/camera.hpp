// Which part of a scene a panel shows.
#pragma once

#include "scene/scene.hpp"

namespace joinlab::ui {

/// Names are set in 14 units or more, so from this zoom on a class can read them. Layouts aim at
/// it.
inline constexpr float legible_zoom = 0.78F;
/// Below this, not even one reader can, and the camera follows the step.
inline constexpr float readable_zoom = 0.55F;

/// A small picture is not blown up beyond this.
inline constexpr float largest_zoom = 1.35F;

struct Camera {
  Vec2 centre;
  float zoom = 1;

  Vec2 to_screen(Vec2 point, const Rect& view) const {
    return view.centre() + (point - centre) * zoom;
  }
  Vec2 to_scene(Vec2 point, const Rect& view) const {
    return centre + (point - view.centre()) / zoom;
  }
  /// Zooms, and keeps the scene's point under `anchor` where it is.
  Camera zoomed(float factor, Vec2 anchor, const Rect& view) const;
  bool operator==(const Camera&) const = default;
};

/// Widths, not zooms, change evenly, so that every point moves in a straight line.
inline Camera mix(const Camera& from, const Camera& to, float share) {
  return {mix(from.centre, to.centre, share), 1 / mix(1 / from.zoom, 1 / to.zoom, share)};
}

/// What a view leaves for the picture after its margin.
inline Vec2 room_in(const Rect& view) { return view.size() - Vec2{20, 20}; }

/// The zoom at which a picture fits some room: with all that its lesson speaks of, and at its
/// tersest.
struct Fit {
  float whole;
  float terse;
};
Fit fit_of(const Scene& scene, Vec2 room);

Camera fitting(const Scene& scene, const Rect& view);

/// Fits the scene if it is readable then, and else shows its focus. It depends on the scene alone,
/// so stepping back gives the same picture.
Camera following(const Scene& scene, const Rect& view);

}  // namespace joinlab::ui
