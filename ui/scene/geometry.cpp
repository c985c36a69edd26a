#include "scene/geometry.hpp"

namespace joinlab::ui {

bool crosses(const Segment& first, const Segment& second) {
  const auto straddles = [](const Segment& line, const Segment& other) {
    const Vec2 along = line.to - line.from;
    return cross(along, other.from - line.from) * cross(along, other.to - line.from) < 0;
  };
  return straddles(first, second) && straddles(second, first);
}

float distance_to_box(Vec2 point, const Rect& box, float corner_radius) {
  const Vec2 offset = point - box.centre();
  const Vec2 beyond{std::abs(offset.x) - box.width() / 2 + corner_radius,
                    std::abs(offset.y) - box.height() / 2 + corner_radius};
  return length({std::max(beyond.x, 0.0F), std::max(beyond.y, 0.0F)}) +
         std::min(std::max(beyond.x, beyond.y), 0.0F) - corner_radius;
}

bool contains(const Polygon& polygon, Vec2 point) {
  bool inside = false;
  for (std::size_t at = 0, before = polygon.size() - 1; at < polygon.size(); before = at++) {
    if (passes_right_of({polygon[before], polygon[at]}, point)) inside = !inside;
  }
  return inside;
}

Rect bounds_of(const Polygon& polygon) {
  Rect bounds;
  for (const Vec2 point : polygon) bounds.add(point);
  return bounds;
}

float area_of(const Polygon& polygon) {
  float twice = 0;
  for (std::size_t at = 2; at < polygon.size(); ++at) {
    twice += cross(polygon[at - 1] - polygon[0], polygon[at] - polygon[0]);
  }
  return std::abs(twice) / 2;
}

std::vector<Vec2> simplified(const std::vector<Vec2>& line, float tolerance) {
  std::vector<Vec2> kept;
  for (auto from = line.begin(); from != line.end();) {
    kept.push_back(*from);
    const auto can_reach = [&](auto to) {
      return std::all_of(from, to, [&](Vec2 point) {
        return Segment{*from, *to}.distance(point) <= tolerance;
      });
    };
    auto to = from + 1;
    while (line.end() - to > 1 && can_reach(to + 1)) ++to;
    from = to;
  }
  return kept;
}

Polygon convex_hull(std::vector<Vec2> points) {
  std::sort(points.begin(), points.end(),
            [](Vec2 a, Vec2 b) { return std::pair(a.x, a.y) < std::pair(b.x, b.y); });
  points.erase(std::unique(points.begin(), points.end()), points.end());
  if (points.size() < 3) return points;
  Polygon hull;
  for (int half = 0; half < 2; ++half) {
    const std::size_t start = hull.size();
    for (const Vec2 point : points) {
      while (hull.size() >= start + 2 &&
             cross(hull.back() - hull[hull.size() - 2], point - hull.back()) <= 0) {
        hull.pop_back();
      }
      hull.push_back(point);
    }
    hull.pop_back();
    std::reverse(points.begin(), points.end());
  }
  return hull;
}

Curve Curve::bent(Vec2 from, Vec2 to, float bulge) {
  const Vec2 side = perpendicular(unit(to - from)) * (bulge * 4 / 3);
  return {{from, mix(from, to, 1.0F / 3) + side, mix(from, to, 2.0F / 3) + side, to}};
}

Vec2 Curve::at(float share) const {
  const Vec2 middle = mix(points[1], points[2], share);
  return mix(mix(mix(points[0], points[1], share), middle, share),
             mix(middle, mix(points[2], points[3], share), share), share);
}

void Curve::flatten(std::vector<Vec2>& line, float share, float tolerance) const {
  constexpr float most = 24;
  const Vec2 chord = points[3] - points[0];
  const float aside =
      std::abs(cross(chord, points[1] - points[0])) + std::abs(cross(chord, points[2] - points[0]));
  float pieces = 1;
  if (aside >= 0.1F * length(chord)) {
    // A piece strays by at most an eighth of the second derivative over the square of their number.
    const float bend = std::max(length(points[0] - points[1] * 2 + points[2]),
                                length(points[1] - points[2] * 2 + points[3]));
    pieces = tolerance > 0 ? std::clamp(std::ceil(std::sqrt(0.75F * bend / tolerance)), 1.0F, most)
                           : most;
  }
  line.assign(1, points[0]);
  for (int piece = 1; piece <= static_cast<int>(pieces); ++piece)
    line.push_back(at(share * static_cast<float>(piece) / pieces));
}

Polygon without_straight_runs(const Polygon& polygon, float tolerance) {
  if (polygon.size() <= 8) return polygon;
  Polygon corners{polygon.front()};
  corners.reserve(polygon.size());
  for (std::size_t at = 1; at < polygon.size(); ++at) {
    const Vec2 chord = polygon[at + 1 < polygon.size() ? at + 1 : 0] - corners.back();
    const float aside = cross(chord, polygon[at] - corners.back());
    if (aside * aside > tolerance * tolerance * dot(chord, chord) ||
        dot(chord, polygon[at] - corners.back()) > dot(chord, chord))
      corners.push_back(polygon[at]);
  }
  return corners.size() < 3 ? polygon : corners;
}

}  // namespace joinlab::ui
