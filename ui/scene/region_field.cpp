#include "scene/region_field.hpp"

namespace joinlab::ui {
namespace {

float squared_gap(const Segment& spine, Vec2 point) {
  const float dx = std::max(std::max(spine.from.x - point.x, point.x - spine.to.x), 0.0F);
  const float dy = point.y - spine.from.y;
  return dx * dx + dy * dy;
}

float nearest_of(const std::vector<Segment>& spines, Vec2 point) {
  float squared = infinity;
  for (const Segment& spine : spines) squared = std::min(squared, squared_gap(spine, point));
  return std::sqrt(squared);
}

/// Near an outsider, the outline keeps its clearance, or passes about midway to the nearest member.
/// The gap between vertices thus makes the field clearly negative on each member's spine, and
/// clearly positive on each outsider's.
float value_of(const RegionRecipe& recipe, Vec2 point, float to_body) {
  const float value = std::max(to_body - recipe.padding, distance_to_box(point, recipe.limit, 0));
  const float to_outsider = nearest_of(recipe.outsiders, point);
  if (recipe.clearance - to_outsider <= value) return value;
  const float midway = (nearest_of(recipe.members, point) - to_outsider) / 2 + recipe.stagger;
  return std::max(value, std::min(recipe.clearance - to_outsider, midway));
}

}  // namespace

float RegionField::at(Vec2 point) const {
  return value_of(whole_, point, whole_.body.signed_distance(point));
}

void RegionField::focus(Vec2 centre, float radius) {
  // Keeps each segment that is the nearest to some point of the disc, and returns the least
  // distance.
  const auto keep_nearest = [&](const std::vector<Segment>& all, std::vector<Segment>& kept,
                                auto squared) {
    gaps_.resize(all.size());
    float least = infinity;
    for (std::size_t at = 0; at < all.size(); ++at)
      least = std::min(least, gaps_[at] = squared(all[at], centre));
    const float reach = std::sqrt(least) + 2 * radius;
    kept.clear();
    for (std::size_t at = 0; at < all.size(); ++at) {
      if (gaps_[at] <= reach * reach) kept.push_back(all[at]);
    }
    return std::sqrt(least);
  };
  keep_nearest(whole_.members, local_.members, squared_gap);
  keep_nearest(whole_.outsiders, local_.outsiders, squared_gap);
  const float to_bone =
      keep_nearest(whole_.body.bones, local_.body.bones, [](const Segment& bone, Vec2 point) {
        const Vec2 gap = point - bone.nearest(point);
        return dot(gap, gap);
      });
  // The plates end at bones, so a disc that meets no bone is all on them or all off them.
  local_.body.plates.clear();
  is_on_plate_ = to_bone > radius && whole_.body.is_on_plate(centre);
  if (to_bone > radius) return;
  for (const Polygon& plate : whole_.body.plates) {
    if (bounds_of(plate).grown(radius).contains(centre)) local_.body.plates.push_back(plate);
  }
}

float RegionField::near(Vec2 point) const {
  const float to_body = local_.body.signed_distance(point);
  return value_of(local_, point, is_on_plate_ ? -to_body : to_body);
}

}  // namespace joinlab::ui
