// The outline of a shape that is given by a signed distance, by marching squares.
#pragma once

#include <functional>

#include "scene/geometry.hpp"

namespace joinlab::ui {

/// Smooth closed curves round the points at which `field` is negative. They stray by at most about
/// `cell`. Requires a field that is positive on the rim of `area`, and that changes no faster than
/// distance does, which lets whole blocks be skipped.
std::vector<Polygon> trace_contours(const std::function<float(Vec2)>& field, const Rect& area,
                                    float cell);

}  // namespace joinlab::ui
