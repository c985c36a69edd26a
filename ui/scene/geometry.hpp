// Points, rectangles, segments and polygons. y grows downwards.
#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <vector>

namespace joinlab::ui {

inline constexpr float pi = 3.14159265F;
inline constexpr float infinity = std::numeric_limits<float>::infinity();

struct Vec2 {
  float x = 0;
  float y = 0;

  Vec2 operator+(Vec2 other) const { return {x + other.x, y + other.y}; }
  Vec2 operator-(Vec2 other) const { return {x - other.x, y - other.y}; }
  Vec2 operator*(float factor) const { return {x * factor, y * factor}; }
  Vec2 operator/(float divisor) const { return {x / divisor, y / divisor}; }
  Vec2& operator+=(Vec2 other) { return *this = *this + other; }
  Vec2& operator-=(Vec2 other) { return *this = *this - other; }
  bool operator==(const Vec2&) const = default;
};

inline float dot(Vec2 a, Vec2 b) { return a.x * b.x + a.y * b.y; }
inline float cross(Vec2 a, Vec2 b) { return a.x * b.y - a.y * b.x; }
inline float length(Vec2 v) { return std::sqrt(dot(v, v)); }
inline Vec2 perpendicular(Vec2 v) { return {-v.y, v.x}; }
inline Vec2 unit(Vec2 v) { return length(v) > 1e-6F ? v / length(v) : Vec2{1, 0}; }
inline Vec2 at_angle(float angle) { return {std::cos(angle), std::sin(angle)}; }
inline float mix(float from, float to, float share) { return from + (to - from) * share; }
inline Vec2 mix(Vec2 from, Vec2 to, float share) { return from + (to - from) * share; }

/// Empty by default, so that `add` builds a bounding box.
struct Rect {
  Vec2 min{infinity, infinity};
  Vec2 max{-infinity, -infinity};

  static Rect at(Vec2 corner, Vec2 size) { return {corner, corner + size}; }
  static Rect around(Vec2 centre, Vec2 size) { return at(centre - size / 2, size); }

  bool empty() const { return min.x > max.x; }
  Vec2 size() const { return max - min; }
  float width() const { return max.x - min.x; }
  float height() const { return max.y - min.y; }
  Vec2 centre() const { return (min + max) / 2; }
  Rect grown(Vec2 margin) const { return {min - margin, max + margin}; }
  Rect grown(float margin) const { return grown({margin, margin}); }
  bool contains(Vec2 p) const {
    return p.x >= min.x && p.x <= max.x && p.y >= min.y && p.y <= max.y;
  }
  bool overlaps(const Rect& other) const {
    return min.x < other.max.x && other.min.x < max.x && min.y < other.max.y && other.min.y < max.y;
  }
  void add(Vec2 point) { add(Rect{point, point}); }
  void add(const Rect& other) {
    min = {std::min(min.x, other.min.x), std::min(min.y, other.min.y)};
    max = {std::max(max.x, other.max.x), std::max(max.y, other.max.y)};
  }

  /// These cut a strip off one side and return it.
  Rect take_top(float amount) { return {{min.x, (min.y += amount) - amount}, {max.x, min.y}}; }
  Rect take_bottom(float amount) { return {{min.x, max.y -= amount}, {max.x, max.y + amount}}; }
  Rect take_left(float amount) { return {{(min.x += amount) - amount, min.y}, {min.x, max.y}}; }
  Rect take_right(float amount) { return {{max.x -= amount, min.y}, {max.x + amount, max.y}}; }

  bool operator==(const Rect&) const = default;
};

/// The zoom at which content just fits into the room.
inline float fit_zoom(Vec2 content, Vec2 room) {
  return std::min(room.x / std::max(content.x, 1.0F), room.y / std::max(content.y, 1.0F));
}

struct Segment {
  Vec2 from;
  Vec2 to;

  Vec2 nearest(Vec2 point) const {
    const Vec2 along = to - from;
    const float squared = dot(along, along);
    return squared == 0 ? from
                        : from + along * std::clamp(dot(point - from, along) / squared, 0.0F, 1.0F);
  }
  float distance(Vec2 point) const { return length(point - nearest(point)); }
  bool operator==(const Segment&) const = default;
};

/// Whether a ray from the point to the right meets the side.
inline bool passes_right_of(const Segment& side, Vec2 point) {
  const auto [a, b] = side;
  return (a.y > point.y) != (b.y > point.y) &&
         point.x < mix(a.x, b.x, (point.y - a.y) / (b.y - a.y));
}
bool crosses(const Segment& first, const Segment& second);

/// Negative inside.
float distance_to_box(Vec2 point, const Rect& box, float corner_radius);

/// Closed: the last point joins the first.
using Polygon = std::vector<Vec2>;

bool contains(const Polygon& polygon, Vec2 point);
Rect bounds_of(const Polygon& polygon);
float area_of(const Polygon& polygon);
Polygon convex_hull(std::vector<Vec2> points);

/// Leaves out points for as long as the line strays by at most `tolerance`. The ends stay.
std::vector<Vec2> simplified(const std::vector<Vec2>& line, float tolerance);

/// A quicker way to fewer points, for a smooth polygon. It strays by a few times the tolerance.
Polygon without_straight_runs(const Polygon& polygon, float tolerance);

struct Heading {
  Vec2 point;
  /// Of length 1.
  Vec2 direction;
};

/// Visits points at even distances along a polygon.
template <class Visit>
void walk_round(const Polygon& polygon, float spacing, Visit visit) {
  float next = 0;
  for (std::size_t at = 0; at < polygon.size(); ++at) {
    const Vec2 side = polygon[at + 1 < polygon.size() ? at + 1 : 0] - polygon[at];
    const float span = length(side);
    const Vec2 direction = unit(side);
    while (next < span) {
      visit(Heading{polygon[at] + direction * next, direction});
      next += spacing;
    }
    next -= span;
  }
}

/// A cubic Bézier curve.
struct Curve {
  std::array<Vec2, 4> points;

  static Curve straight(Vec2 from, Vec2 to) { return bent(from, to, 0); }
  /// Its middle lies `bulge` to the side of the straight line.
  static Curve bent(Vec2 from, Vec2 to, float bulge);
  Vec2 at(float share) const;
  /// No point of it lies outside.
  Rect hull() const {
    Rect all;
    for (const Vec2 point : points) all.add(point);
    return all;
  }
  /// A polyline of the first `share` of it. It has fewer points where `tolerance` allows.
  void flatten(std::vector<Vec2>& line, float share = 1, float tolerance = 0) const;
  bool operator==(const Curve&) const = default;
};

}  // namespace joinlab::ui
