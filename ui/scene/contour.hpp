// The outline of a shape that is given by a signed distance, by marching squares.
#pragma once

#include "scene/geometry.hpp"

namespace joinlab::ui {

class Field {
 public:
  virtual ~Field() = default;
  virtual float at(Vec2 point) const = 0;
  /// Lets `near` leave out all that plays no part within the disc.
  virtual void focus(Vec2 centre, float radius) = 0;
  /// The same as `at`, for a point in the disc.
  virtual float near(Vec2 point) const = 0;
};

/// Smooth closed curves round the points at which `field` is negative. They stray by at most about
/// `cell`. Requires a field that is positive on the rim of `area`, and that changes no faster than
/// distance does, which lets whole blocks be skipped.
std::vector<Polygon> trace_contours(Field& field, const Rect& area, float cell);

}  // namespace joinlab::ui
