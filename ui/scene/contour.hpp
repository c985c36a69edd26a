// The outline of a shape that is given by a signed distance, by marching squares.
#pragma once

#include <array>
#include <vector>

#include "scene/geometry.hpp"

namespace joinlab::ui {

/// A field is sampled a square of points at a time, so that one instruction serves several.
inline constexpr int samples_across = 6;
/// Row by row.
using Samples = std::array<float, std::size_t{samples_across} * samples_across>;

class Field {
 public:
  virtual ~Field() = default;
  /// Until the matching `leave`, all samples and discs lie in this disc. So the field can leave out
  /// what plays no part there.
  virtual void enter(Vec2 centre, float radius) = 0;
  virtual void leave() = 0;
  virtual Samples sample(const Samples& xs, const Samples& ys) const = 0;
};

/// Smooth closed curves round the points at which `field` is negative. They stray by at most about
/// `cell`. Requires a field that is positive on the rim of `area`, and that changes no faster than
/// distance does, which lets whole blocks be skipped.
std::vector<Polygon> trace_contours(Field& field, const Rect& area, float cell);

}  // namespace joinlab::ui
