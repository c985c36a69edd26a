#include "scene/camera.hpp"

namespace joinlab::ui {
namespace {

/// On one axis: near the focus, on a coarse grid so that most steps leave the camera still, and not
/// past the end of the picture.
float follow_axis(float focus, float focus_size, float low, float high, float room) {
  if (high - low <= room) return (low + high) / 2;
  const float grid = focus_size <= room / 2 ? room / 2 : 1;
  return std::clamp(std::round(focus / grid) * grid, low + room / 2, high - room / 2);
}

Camera camera_on(const Rect& bounds, const Rect& view) {
  if (bounds.empty()) return {};
  return {bounds.centre(),
          std::clamp(fit_zoom(bounds.size(), room_in(view)), 0.001F, largest_zoom)};
}

}  // namespace

Camera Camera::zoomed(float factor, Vec2 anchor, const Rect& view) const {
  const float next = std::clamp(zoom * factor, std::min(zoom, 0.03F), 6.0F);
  return {to_scene(anchor, view) - (anchor - view.centre()) / next, next};
}

Fit fit_of(const Scene& scene, Vec2 room) {
  const Rect bounds = scene.bounds();
  const float zoom = bounds.empty() ? 1 : fit_zoom(bounds.size(), room);
  return {scene.is_terse ? 0 : zoom, zoom};
}

Camera fitting(const Scene& scene, const Rect& view) { return camera_on(scene.bounds(), view); }

Camera following(const Scene& scene, const Rect& view) {
  const Rect bounds = scene.bounds();
  const Camera whole = camera_on(bounds, view);
  // So low a view is on a phone, which is held close and has little room to follow in.
  const float least = view.height() < 260 ? 0.4F : readable_zoom;
  if (whole.zoom >= least || scene.focus.empty()) return whole;
  const Rect focus = scene.focus.grown(10);
  const float zoom = std::min(0.85F, fit_zoom(focus.size(), room_in(view)));
  if (zoom < whole.zoom * 1.15F) return whole;
  const Vec2 room = room_in(view) / zoom;
  return {{follow_axis(focus.centre().x, focus.width(), bounds.min.x, bounds.max.x, room.x),
           follow_axis(focus.centre().y, focus.height(), bounds.min.y, bounds.max.y, room.y)},
          zoom};
}

}  // namespace joinlab::ui
