#include "scene/region_field.hpp"

#include <algorithm>

namespace joinlab::ui {
namespace {

// Unlike std::min and std::max, these take no references, and so become vector instructions.
float lesser(float a, float b) { return b < a ? b : a; }
float greater(float a, float b) { return a < b ? b : a; }

/// Two plates that share a side overlap by this much, so that rounding leaves no crack.
constexpr float seam = 0.05F;

/// Values this near to zero decide where the outline crosses a cell.
constexpr float margin = 8;

}  // namespace

RegionField::Stick::Stick(const Segment& segment)
    : from(segment.from), along(segment.to - segment.from) {
  if (dot(along, along) > 0) inverse = along / dot(along, along);
}

float RegionField::Stick::squared_gap(float x, float y) const {
  x -= from.x;
  y -= from.y;
  const float share = lesser(greater(x * inverse.x + y * inverse.y, 0), 1);
  x -= along.x * share;
  y -= along.y * share;
  return x * x + y * y;
}

RegionField::RegionField(const RegionRecipe& recipe) : recipe_(recipe) {
  Parts& whole = parts_.front();
  whole.store.reserve(recipe.body.bones.size() + recipe.members.size() + recipe.outsiders.size());
  const auto stored = [&](const std::vector<Segment>& segments) {
    for (const Segment& segment : segments) whole.store.emplace_back(segment);
    return Sticks(whole.store).last(segments.size());
  };
  whole.bones = stored(recipe.body.bones);
  whole.members = stored(recipe.members);
  whole.outsiders = stored(recipe.outsiders);
  for (const Polygon& plate : recipe.body.plates) {
    if (plate.size() < 3 || area_of(plate) < 1) continue;
    const Vec2 middle = (plate[0] + plate[plate.size() / 3] + plate[2 * plate.size() / 3]) / 3;
    const float turn = cross(plate[1] - plate[0], middle - plate[0]) < 0 ? -1.0F : 1.0F;
    for (std::size_t at = 0, before = plate.size() - 1; at < plate.size(); before = at++) {
      const Vec2 inward = perpendicular(unit(plate[at] - plate[before])) * turn;
      whole.plates.push({inward, seam - dot(inward, plate[at])});
    }
    // The seam would draw a sharp corner out into a needle.
    const Rect bounds = bounds_of(plate).grown(seam);
    whole.plates.add(std::array<Side, 4>{{{{1, 0}, -bounds.min.x},
                                          {{0, 1}, -bounds.min.y},
                                          {{-1, 0}, bounds.max.x},
                                          {{0, -1}, bounds.max.y}}});
  }
}

/// Keeps each stick that is the nearest to some point of the disc, and within `range` of it.
RegionField::Sticks RegionField::keep_nearest(Sticks all, Stick* kept, Vec2 centre, float radius,
                                              float range) {
  const std::size_t count = all.size();
  if (gaps_.size() < count) gaps_.resize(count);
  float* const gaps = gaps_.data();
  float least = infinity;
  for (std::size_t at = 0; at < count; ++at)
    least = lesser(least, gaps[at] = all[at].squared_gap(centre.x, centre.y));
  const float reach = lesser(std::sqrt(least) + radius, range) + radius;
  std::size_t found = 0;
  for (std::size_t at = 0; at < count; ++at) {
    kept[found] = all[at];
    found += gaps[at] <= reach * reach ? 1 : 0;
  }
  return {kept, found};
}

void RegionField::enter(Vec2 centre, float radius) {
  if (++depth_ == parts_.size()) parts_.push_back({.store = parts_.front().store});
  const Parts& outer = parts_[depth_ - 1];
  Parts& inner = parts_[depth_];
  // Each part has a say on the outline only within a range, and members only beside an outsider.
  Stick* room = inner.store.data();
  inner.outsiders = keep_nearest(outer.outsiders, room, centre, radius, recipe_.clearance + margin);
  room += inner.outsiders.size();
  inner.members = keep_nearest(inner.outsiders.empty() ? Sticks() : outer.members, room, centre,
                               radius, recipe_.clearance + 3 * margin);
  room += inner.members.size();
  inner.bones = {};
  inner.plates.clear();
  for (const std::uint32_t plate : outer.plates.ids()) {
    float lowest = infinity;
    for (const Side& side : outer.plates[plate])
      lowest = lesser(lowest, side.height(centre.x, centre.y));
    if (lowest < -radius) continue;
    if (lowest > radius) {
      // The disc lies on this plate, so no other and no bone counts.
      inner.plates.clear();
      inner.plates.close();
      return;
    }
    for (const Side& side : outer.plates[plate]) {
      if (side.height(centre.x, centre.y) < radius) inner.plates.push(side);
    }
    inner.plates.close();
  }
  inner.bones = keep_nearest(outer.bones, room, centre, radius, recipe_.padding + margin);
}

Samples RegionField::distances(Sticks sticks, const Samples& xs, const Samples& ys) {
  Samples least;
  least.fill(infinity);
  for (const Stick stick : sticks) {
    for (std::size_t at = 0; at < least.size(); ++at)
      least[at] = lesser(least[at], stick.squared_gap(xs[at], ys[at]));
  }
  for (float& squared : least) squared = std::sqrt(squared);
  return least;
}

// Near an outsider, the outline keeps its clearance, or passes about midway to the nearest member.
// The gap between vertices thus makes the field clearly negative on each member's spine, and
// clearly positive on each outsider's.
Samples RegionField::sample(const Samples& xs, const Samples& ys) const {
  const Parts& parts = parts_[depth_];
  Samples values = distances(parts.bones, xs, ys);
  for (const std::uint32_t plate : parts.plates.ids()) {
    Samples lowest{};
    for (const Side side : parts.plates[plate]) {
      for (std::size_t at = 0; at < values.size(); ++at)
        lowest[at] = lesser(lowest[at], side.height(xs[at], ys[at]));
    }
    for (std::size_t at = 0; at < values.size(); ++at) values[at] = lowest[at] < 0 ? values[at] : 0;
  }
  const auto [low, high] = recipe_.limit;
  for (std::size_t at = 0; at < values.size(); ++at) {
    const float beyond =
        greater(greater(low.x - xs[at], xs[at] - high.x), greater(low.y - ys[at], ys[at] - high.y));
    values[at] = greater(values[at] - recipe_.padding, beyond);
  }
  if (parts.outsiders.empty()) return values;
  const Samples to_member = distances(parts.members, xs, ys);
  const Samples to_outsider = distances(parts.outsiders, xs, ys);
  for (std::size_t at = 0; at < values.size(); ++at) {
    const float midway = (to_member[at] - to_outsider[at]) / 2 + recipe_.stagger;
    values[at] = greater(values[at], lesser(recipe_.clearance - to_outsider[at], midway));
  }
  return values;
}

}  // namespace joinlab::ui
