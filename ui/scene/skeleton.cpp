#include "scene/skeleton.hpp"
#include <span>

namespace joinlab::ui {
namespace {

/// An arm keeps this far from an outsider's spine if it can.
constexpr float berth = 2 * vertex_radius + 6;

using Triangle = std::array<std::size_t, 3>;

Vec2 middle(const Segment& spine) { return mix(spine.from, spine.to, 0.5F); }

bool holds_outsider(const Polygon& plate, const std::vector<Segment>& outsiders) {
  const Rect bounds = bounds_of(plate);
  return std::any_of(outsiders.begin(), outsiders.end(), [&](const Segment& spine) {
    return bounds.contains(middle(spine)) && contains(plate, middle(spine));
  });
}

bool in_circumcircle(Vec2 a, Vec2 b, Vec2 c, Vec2 point) {
  const auto wedge = [](Vec2 u, Vec2 v) { return double{u.x} * v.y - double{u.y} * v.x; };
  const auto lift = [](Vec2 u) { return double{u.x} * u.x + double{u.y} * u.y; };
  const Vec2 u = a - point;
  const Vec2 v = b - point;
  const Vec2 w = c - point;
  return (lift(u) * wedge(v, w) + lift(v) * wedge(w, u) + lift(w) * wedge(u, v)) *
             wedge(b - a, c - a) >
         0;
}

/// The sides that only one of the triangles has.
std::vector<std::pair<std::size_t, std::size_t>> outer_sides(std::span<const Triangle> triangles) {
  std::vector<std::pair<std::size_t, std::size_t>> sides;
  sides.reserve(3 * triangles.size());
  for (const Triangle& triangle : triangles) {
    for (std::size_t at = 0; at < 3; ++at) {
      const std::pair<std::size_t, std::size_t> side =
          std::minmax(triangle[at], triangle[(at + 1) % 3]);
      const auto twin = std::find(sides.begin(), sides.end(), side);
      if (twin == sides.end()) {
        sides.push_back(side);
      } else {
        sides.erase(twin);
      }
    }
  }
  return sides;
}

/// The Delaunay triangulation, after Bowyer and Watson.
std::vector<Triangle> triangulate(std::vector<Vec2> points) {
  const std::size_t count = points.size();
  const Rect bounds = bounds_of(points);
  for (const float angle : {0.3F, 2.4F, 4.5F}) {
    points.push_back(bounds.centre() + at_angle(angle) * (20 * length(bounds.size())));
  }
  std::vector<Triangle> triangles{{count, count + 1, count + 2}};
  for (std::size_t next = 0; next < count; ++next) {
    const auto broken = std::partition(triangles.begin(), triangles.end(), [&](const Triangle& t) {
      return !in_circumcircle(points[t[0]], points[t[1]], points[t[2]], points[next]);
    });
    const auto rim = outer_sides(std::span<const Triangle>(triangles).last(
        static_cast<std::size_t>(triangles.end() - broken)));
    triangles.erase(broken, triangles.end());
    for (const auto& [first, second] : rim) triangles.push_back({first, second, next});
  }
  std::erase_if(triangles, [&](const Triangle& t) {
    return std::max({t[0], t[1], t[2]}) >= count;
  });
  return triangles;
}

/// The outsider that comes closest to the middle part of the arm, if any is within the berth.
const Segment* blocker_of(const Segment& arm, const std::vector<Segment>& outsiders) {
  const Segment* blocker = nullptr;
  float closest = berth - 8;
  Rect near{arm.from, arm.from};
  near.add(arm.to);
  near = near.grown(closest);
  for (const Segment& spine : outsiders) {
    if (!near.overlaps({spine.from, spine.to})) continue;
    const float gap =
        crosses(arm, spine) ? 0 : std::min(arm.distance(spine.from), arm.distance(spine.to));
    if (gap < closest) blocker = &spine;
    closest = std::min(closest, gap);
  }
  return blocker;
}

void add_arm(const Segment& arm, const std::vector<Segment>& outsiders, int bends_left,
             std::vector<Segment>& bones) {
  const Segment* blocker = bends_left > 0 ? blocker_of(arm, outsiders) : nullptr;
  if (blocker == nullptr) return bones.push_back(arm);
  // Of the ways past it, take the shortest that does not run into another outsider.
  const Vec2 side = perpendicular(unit(arm.to - arm.from));
  Vec2 best;
  float lowest = infinity;
  for (const float reach : {berth, -berth, 2 * berth, -2 * berth}) {
    const bool by_start = dot(blocker->from - blocker->to, side) * reach > 0;
    const Vec2 bend = (by_start ? blocker->from : blocker->to) + side * reach;
    float cost = length(bend - arm.from) + length(arm.to - bend);
    const Rect near = Rect{bend, bend}.grown(berth - 8);
    for (const Segment& spine : outsiders) {
      if (near.overlaps({spine.from, spine.to}))
        cost += 20 * std::max(0.0F, berth - 8 - spine.distance(bend));
    }
    if (cost < lowest) best = bend;
    lowest = std::min(lowest, cost);
  }
  add_arm({arm.from, best}, outsiders, bends_left - 1, bones);
  add_arm({best, arm.to}, outsiders, bends_left - 1, bones);
}

/// Prim's algorithm, on lengths that count a blocked arm as longer.
void add_spanning_tree(const std::vector<Vec2>& points, const std::vector<Segment>& outsiders,
                       std::vector<Segment>& bones) {
  struct Waiting {
    Vec2 point;
    Vec2 anchor;
    float cost;
  };
  std::vector<Waiting> waiting;
  for (std::size_t at = 1; at < points.size(); ++at) waiting.push_back({points[at], {}, infinity});
  for (Vec2 latest = points.front(); !waiting.empty();) {
    for (Waiting& other : waiting) {
      float cost = length(other.point - latest);
      if (cost < other.cost && blocker_of({latest, other.point}, outsiders) != nullptr)
        cost += 3 * berth;
      if (cost < other.cost) other = {other.point, latest, cost};
    }
    const auto next =
        std::min_element(waiting.begin(), waiting.end(),
                         [](const Waiting& a, const Waiting& b) { return a.cost < b.cost; });
    add_arm({next->anchor, next->point}, outsiders, 3, bones);
    latest = next->point;
    waiting.erase(next);
  }
}

}  // namespace

float Skeleton::signed_distance(Vec2 point) const {
  float squared = infinity;
  for (const Segment& bone : bones) {
    const Vec2 gap = point - bone.nearest(point);
    squared = std::min(squared, dot(gap, gap));
  }
  return is_on_plate(point) ? -std::sqrt(squared) : std::sqrt(squared);
}

bool Skeleton::is_on_plate(Vec2 point) const {
  return std::any_of(plates.begin(), plates.end(),
                     [&](const Polygon& plate) { return contains(plate, point); });
}

Skeleton skeleton_of(const std::vector<Segment>& members, const std::vector<Segment>& outsiders) {
  std::vector<Vec2> ends;
  std::vector<Vec2> centres;
  for (const Segment& spine : members) {
    ends.push_back(spine.from);
    if (spine.to != spine.from) ends.push_back(spine.to);
    centres.push_back(middle(spine));
  }
  Skeleton skeleton;
  const Polygon hull = convex_hull(ends);
  bool blocked = false;
  for (std::size_t at = 0; at < hull.size(); ++at) {
    skeleton.bones.push_back({hull[at], hull[(at + 1) % hull.size()]});
    blocked = blocked || blocker_of(skeleton.bones.back(), outsiders) != nullptr;
  }
  if (!holds_outsider(hull, outsiders)) {
    skeleton.plates.push_back(hull);
    // An outsider beside a thin hull could cut it in two.
    if (blocked) add_spanning_tree(centres, outsiders, skeleton.bones);
    return skeleton;
  }

  skeleton.bones = members;
  std::vector<Triangle> kept;
  for (const Triangle& triangle : triangulate(ends)) {
    const Polygon plate{ends[triangle[0]], ends[triangle[1]], ends[triangle[2]]};
    if (holds_outsider(plate, outsiders)) continue;
    kept.push_back(triangle);
    skeleton.plates.push_back(plate);
  }
  for (const auto& [from, to] : outer_sides(kept)) skeleton.bones.push_back({ends[from], ends[to]});
  add_spanning_tree(centres, outsiders, skeleton.bones);
  return skeleton;
}

}  // namespace joinlab::ui
