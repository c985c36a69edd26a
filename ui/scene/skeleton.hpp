// The thin body that a hyperedge's region is wrapped round.
#pragma once

#include "scene/geometry.hpp"

namespace joinlab::ui {

/// A vertex is drawn as all points within this distance of a horizontal segment, its spine.
inline constexpr float vertex_radius = 14;

struct Skeleton {
  /// Convex and filled.
  std::vector<Polygon> plates;
  /// The plates' outer sides, and the arms that tie all members together.
  std::vector<Segment> bones;

  /// The distance to the nearest bone, negative inside a plate.
  float signed_distance(Vec2 point) const;
  bool is_on_plate(Vec2 point) const;
  bool operator==(const Skeleton&) const = default;
};

/// The convex hull of the members if it holds no outsider. Else the triangles between members that
/// hold none, and a spanning tree that bends round the outsiders.
Skeleton skeleton_of(const std::vector<Segment>& members, const std::vector<Segment>& outsiders);

}  // namespace joinlab::ui
