// A scene's items as a camera shows them: the geometry that the screen and all exports share.
#pragma once

#include "scene/camera.hpp"

namespace joinlab::ui {

struct Stroke {
  std::vector<Vec2> line;
  float width;
  /// The period of the dashes, or 0.
  float dash;
  /// An arrowhead runs from the end of the line to `tip`, unless `head_width` is 0.
  Vec2 tip;
  float head_width = 0;
};

class Projection {
 public:
  /// Curves may stray by `tolerance` on the screen, and so have fewer points.
  Projection(const Camera& camera, const Rect& view, float tolerance = 0)
      : camera_(camera),
        view_(view),
        tolerance_(tolerance),
        visible_{camera.to_scene(view.min, view), camera.to_scene(view.max, view)} {}

  float zoom() const { return camera_.zoom; }
  /// Lines thin out more slowly than the picture shrinks.
  float thick(float width) const { return width * std::clamp(camera_.zoom, 0.55F, 1.6F); }

  bool shows(const Rect& rect) const { return rect.grown(8).overlaps(visible_); }
  bool shows(const Link& link) const { return link.drawn > 0 && shows(link.curve.hull()); }
  /// In the scene.
  const Rect& visible() const { return visible_; }

  Vec2 operator()(Vec2 point) const { return camera_.to_screen(point, view_); }
  Rect operator()(const Rect& rect) const { return {(*this)(rect.min), (*this)(rect.max)}; }
  std::vector<Vec2> operator()(std::vector<Vec2> points) const;
  std::vector<Polygon> operator()(const Outline& outline) const;
  /// The line takes the memory of `spare`.
  Stroke operator()(const Link& link, std::vector<Vec2> spare = {}) const;

 private:
  Camera camera_;
  Rect view_;
  float tolerance_;
  Rect visible_;
};

/// The rim of a hole is thin and dashed, so that it is not taken for a hyperedge of its own.
inline constexpr float hole_width = 1;
inline constexpr float hole_dash = 6;

/// Calls `visit(line, start)` with the middle of each line's left end, in the scene.
template <class Visit>
void for_lines(const Box& box, Visit visit) {
  float top = box.centre.y;
  for (const TextLine& line : box.lines) top -= line.font.line_height() / 2;
  for (const TextLine& line : box.lines) {
    visit(line,
          Vec2{box.centre.x - line.text.width(line.font) / 2, top + line.font.line_height() / 2});
    top += line.font.line_height();
  }
}

}  // namespace joinlab::ui
