#include "scene/routing.hpp"

namespace joinlab::ui {
namespace {

/// How far each of the two inner control points lies to the side, as shares of the span, and how
/// far in from its end.
struct Bend {
  float first;
  float second;
  float inset = 1.0F / 3;
};

/// The gentlest first. The first `plain_bends` are all that a crowded picture has time for.
constexpr std::size_t plain_bends = 7;
const std::vector<Bend>& bends() {
  static const std::vector<Bend> all = [] {
    std::vector<Bend> list{{0, 0}};
    const auto add = [&](Bend bend) {
      list.push_back(bend);
      list.push_back({-bend.first, -bend.second, bend.inset});
    };
    for (const float side : {0.13F, 0.27F, 0.43F}) add({side, side});
    for (const float side : {0.12F, 0.2F, 0.3F, 0.42F, 0.56F, 0.72F, 0.9F, 1.15F, 1.5F}) {
      for (const Bend bend : {Bend{side, side, 0.15F},
                              {side, side, -0.05F},
                              {side, 0},
                              {0, side},
                              {side, -side},
                              {side, side / 2, 0},
                              {side / 2, side, 0}})
        add(bend);
    }
    return list;
  }();
  return all;
}

Curve curve_with(const Box& from, const Box& to, Bend bend) {
  const auto between = [&](Vec2 start, Vec2 end) {
    const Vec2 along = end - start;
    const Vec2 side = perpendicular(along);
    return Curve{{start, start + along * bend.inset + side * bend.first,
                  end - along * bend.inset + side * bend.second, end}};
  };
  Curve curve = between(from.centre, to.centre);
  const Vec2 start = from.rim_towards(curve.points[1]);
  const Vec2 end = to.rim_towards(curve.points[2]);
  // A control point within a wide box would make the curve turn back on itself.
  if (from.rect().grown(6).contains(curve.points[1]) ||
      to.rect().grown(6).contains(curve.points[2]))
    return between(start, end);
  curve.points.front() = start;
  curve.points.back() = end;
  return curve;
}

/// How many points of the curve lie in an obstacle. It stops counting at `enough`.
float hits_of(const Curve& curve, const std::vector<Rect>& obstacles, float enough) {
  const int samples = 3 + static_cast<int>(std::min(length(curve.hull().size()) / 6, 90.0F));
  float hits = 0;
  for (int sample = 1; sample < samples && hits < enough; ++sample) {
    const Vec2 point = curve.at(static_cast<float>(sample) / static_cast<float>(samples));
    for (const Rect& other : obstacles) hits += other.contains(point) ? 1 : 0;
  }
  return hits;
}

/// Out of both boxes at the same side, and as little further that way as keeps it clear.
Curve bow(const Box& from, const Box& to, Vec2 side, const std::vector<Rect>& obstacles) {
  const Vec2 start = from.rim_towards(from.centre + side);
  const Vec2 end = to.rim_towards(to.centre + side);
  const float outermost = std::max(dot(start, side), dot(end, side));
  Curve curve;
  for (int round = 0; round < 16; ++round) {
    // Longer ones swing further out, so that they nest.
    const float reach =
        outermost + 0.3F * std::abs(cross(end - start, side)) + 20 * static_cast<float>(round);
    curve = {{start, start + side * (reach - dot(start, side)),
              end + side * (reach - dot(end, side)), end}};
    if (hits_of(curve, obstacles, 1) == 0) break;
  }
  return curve;
}

std::vector<Rect> obstacles_between(const Box& from, const Box& to, const std::vector<Rect>& others,
                                    float spread) {
  Rect reach = from.rect();
  reach.add(to.rect());
  reach = reach.grown(length(to.centre - from.centre) * spread);
  std::vector<Rect> near;
  for (const Rect& other : others) {
    const bool is_end = other.contains(from.centre) || other.contains(to.centre);
    if (!is_end && other.overlaps(reach)) near.push_back(other.grown(4));
  }
  return near;
}

/// Large graphs stand in rows, where a straight edge would run through all boxes between its ends.
Curve route_over_row(const Box& from, const Box& to, float gap) {
  const float span = std::abs(to.centre.x - from.centre.x);
  const bool is_clear =
      from.centre.y != to.centre.y || span < (from.size.x + to.size.x) / 2 + 3 * gap;
  const float bulge = is_clear ? 0 : 0.6F * from.size.y + 0.06F * span;
  const Curve curve = Curve::bent(from.centre, to.centre, 1.5F * bulge);
  return Curve::bent(from.rim_towards(curve.points[1]), to.rim_towards(curve.points[2]), bulge);
}

}  // namespace

Curve route(const Box& from, const Box& to, const std::vector<Rect>& others, const Rect& frame) {
  const bool is_thorough = others.size() <= 100;
  const std::vector<Rect> near = obstacles_between(from, to, others, is_thorough ? 3 : 0.33F);
  Curve best;
  float lowest = infinity;
  const auto consider = [&](const Curve& curve) {
    // Leaving the frame, however far, is better than one point behind a box.
    const float outside =
        frame.empty() ? 0 : std::max(distance_to_box(curve.at(0.5F), frame, 0), 0.0F);
    const float cost = outside / (outside + 100) + hits_of(curve, near, lowest);
    if (cost < lowest) best = curve;
    lowest = std::min(lowest, cost);
  };
  for (std::size_t at = 0; at < (is_thorough ? bends().size() : plain_bends) && lowest > 0; ++at)
    consider(curve_with(from, to, bends()[at]));
  for (const Vec2 side : {Vec2{1, 0}, {-1, 0}, {0, 1}, {0, -1}}) {
    if (is_thorough && lowest > 0) consider(bow(from, to, side, near));
  }
  return best;
}

Curve route_visibly(const Box& from, const Box& to, const Scene& scene, const Rect& frame) {
  std::vector<Rect> others;
  others.reserve(scene.boxes.size());
  for (const Box& box : scene.boxes) others.push_back(box.rect());
  const Curve direct = route(from, to, others, frame);
  if (length(direct.points.back() - direct.points.front()) > 44) return direct;
  const Vec2 apart = to.centre - from.centre;
  const Vec2 along =
      std::abs(apart.x) > std::abs(apart.y) ? unit({apart.x, 0}) : unit({0, apart.y});
  const std::vector<Rect> near = obstacles_between(from, to, others, 1);
  // The bow starts a little way in from the two corners that face each other.
  const auto foot = [](const Box& box, Vec2 towards, Vec2 side) {
    const auto half = [&](Vec2 axis) { return std::abs(dot(box.size, axis)) / 2; };
    return box.centre + side * half(side) + towards * std::max(half(towards) - 22, 0.0F);
  };
  const Vec2 outwards{std::abs(along.y), std::abs(along.x)};
  for (const Vec2 side : {outwards, outwards * -1}) {
    const Vec2 start = foot(from, along, side);
    const Vec2 end = foot(to, along * -1, side);
    const Curve bowed{{start, start + side * 24, end + side * 24, end}};
    if (frame.grown(8).contains(bowed.at(0.5F)) && hits_of(bowed, near, 1) == 0) return bowed;
  }
  return direct;
}

Curve route_on_right(const Box& from, const Box& to, const std::vector<Rect>& others) {
  return bow(from, to, {1, 0}, obstacles_between(from, to, others, 3));
}

std::vector<Curve> route_all(const std::vector<Box>& boxes, const BoxGraph& graph,
                             const Rect& frame) {
  std::vector<Rect> obstacles;
  if (boxes.size() * graph.edges.size() <= 200'000) {
    for (const Box& box : boxes) obstacles.push_back(box.rect());
  }
  std::vector<Curve> curves;
  curves.reserve(graph.edges.size());
  for (const auto& [from, to] : graph.edges) {
    curves.push_back(obstacles.empty() ? route_over_row(boxes[from], boxes[to], graph.gap)
                                       : route(boxes[from], boxes[to], obstacles, frame));
  }
  return curves;
}

}  // namespace joinlab::ui
