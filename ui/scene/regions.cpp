#include "scene/regions.hpp"

#include <set>

namespace joinlab::ui {
namespace {

constexpr float fine_cell = 4;
constexpr float rough_cell = 8;
/// No outline reaches further than this beyond the box round its members.
constexpr float reach = 150;

Outline traced_outline(const RegionRecipe& recipe, float cell) {
  RegionField field(recipe);
  return Outline(trace_contours(field, recipe.limit.grown(cell), cell));
}

float gap_between(const Rect& first, const Rect& second) {
  const Segment a = spine_of(first);
  const Segment b = spine_of(second);
  return std::min({a.distance(b.from), a.distance(b.to), b.distance(a.from)}) - 2 * vertex_radius;
}

}  // namespace

Segment spine_of(const Rect& vertex) {
  const Vec2 half{std::max(vertex.width() / 2 - vertex_radius, 0.0F), 0};
  return {vertex.centre() - half, vertex.centre() + half};
}

Rect free_place(const Rect& wanted, const std::vector<Rect>& others, const Rect& within) {
  const auto is_free = [&](const Rect& place) {
    const Rect near = place.grown(vertex_gap);
    return std::none_of(others.begin(), others.end(), [&](const Rect& other) {
      return near.overlaps(other) && gap_between(place, other) < vertex_gap - 0.01F;
    });
  };
  if (is_free(wanted)) return wanted;
  for (float radius = 1;; radius = radius * 1.05F + 1) {
    constexpr int directions = 48;
    for (int turn = 0; turn < directions; ++turn) {
      const Vec2 shift = at_angle(2 * pi * static_cast<float>(turn) / directions) * radius;
      const Rect place = Rect::around(wanted.centre() + shift, wanted.size());
      const bool is_outside = !within.empty() && radius < length(within.size()) &&
                              !(within.contains(place.min) && within.contains(place.max));
      if (!is_outside && is_free(place)) return place;
    }
  }
}

RegionTracer::RegionTracer(Hypergraph graph)
    : graph_(std::move(graph)),
      level_(graph_.edge_count(), -1),
      subsets_(graph_.edge_count()),
      shapes_(graph_.edge_count()),
      skeletons_(graph_.edge_count()),
      recipes_(graph_.edge_count()),
      is_rough_(graph_.edge_count()),
      outlines_(graph_.edge_count(), std::make_shared<Outline>()) {
  for (const EdgeId edge : graph_.edges()) {
    if (!graph_.members(edge).empty()) order_.push_back(edge);
  }
  std::stable_sort(order_.begin(), order_.end(), [&](EdgeId a, EdgeId b) {
    return graph_.members(a).size() < graph_.members(b).size();
  });
  for (const EdgeId edge : order_) {
    std::set<int> taken;
    for (const VertexId vertex : graph_.members(edge)) {
      for (const EdgeId other : graph_.holders(vertex)) taken.insert(level_[other]);
    }
    int level = 0;
    for (const EdgeId subset : subsets_[edge]) level = std::max(level, level_[subset] + 1);
    while (taken.count(level) != 0) ++level;
    level_[edge] = level;
    top_level_ = std::max(top_level_, level);
    for (const EdgeId superset : holders_of_all(graph_, graph_.members(edge))) {
      if (level_[superset] < 0) subsets_[superset].push_back(edge);
    }
  }
}

RegionTracer::Shape RegionTracer::shape_of(EdgeId edge,
                                           const IdMap<VertexId, Rect>& vertices) const {
  Shape shape;
  Rect area;
  for (const VertexId vertex : graph_.members(edge)) {
    shape.members.push_back(spine_of(vertices[vertex]));
    area.add(vertices[vertex]);
  }
  area = area.grown(reach + 2 * vertex_radius);
  for (const VertexId vertex : vertices.ids()) {
    if (area.overlaps(vertices[vertex]) && !graph_.holds(edge, vertex)) {
      shape.outsiders.push_back(spine_of(vertices[vertex]));
    }
  }
  return shape;
}

RegionRecipe RegionTracer::recipe_of(EdgeId edge) const {
  const Shape& shape = shapes_[edge];
  // A superset wraps its subsets' skeletons too, so it never cuts a corner that they fill.
  Skeleton body = skeletons_[edge];
  for (const EdgeId subset : subsets_[edge]) {
    const Skeleton& inner = skeletons_[subset];
    body.plates.insert(body.plates.end(), inner.plates.begin(), inner.plates.end());
    body.bones.insert(body.bones.end(), inner.bones.begin(), inner.bones.end());
  }

  const auto levels = static_cast<float>(std::max(top_level_, 1));
  const auto level = static_cast<float>(level_[edge]);
  const float padding = vertex_radius + 7 + level * std::min(6.5F, 36 / levels);
  const float clearance = vertex_radius + 5 + (levels - level) * std::min(4.0F, 14 / levels);
  const float stagger = 2.5F - 5 * level / levels;

  Rect limit;
  for (const Segment& spine : shape.members) limit.add(Rect{spine.from, spine.to});
  limit = limit.grown(reach);
  const float range = padding + clearance + 2 * fine_cell;
  Rect near;
  for (const Segment& bone : body.bones) {
    near.add(bone.from);
    near.add(bone.to);
  }
  near = near.grown(range);
  std::vector<Segment> outsiders;
  for (const Segment& spine : shape.outsiders) {
    if (!near.overlaps({spine.from, spine.to})) continue;
    const float half_length = (spine.to.x - spine.from.x) / 2;
    const float gap = body.signed_distance(mix(spine.from, spine.to, 0.5F)) - half_length;
    if (gap < range) outsiders.push_back(spine);
  }

  return {std::move(body), shape.members, std::move(outsiders), limit, padding, clearance, stagger};
}

const Outlines& RegionTracer::trace(const IdMap<VertexId, Rect>& vertices, bool roughly) {
  // A subset lies within its superset's reach, so whatever changes it changes the superset's shape.
  for (const EdgeId edge : order_) {
    bool is_stale = is_rough_[edge] && !roughly;
    if (Shape shape = shape_of(edge, vertices); shape != shapes_[edge]) {
      skeletons_[edge] = skeleton_of(shape.members, shape.outsiders);
      shapes_[edge] = std::move(shape);
      RegionRecipe recipe = recipe_of(edge);
      is_stale = is_stale || recipe != recipes_[edge];
      recipes_[edge] = std::move(recipe);
    }
    if (!is_stale) continue;
    outlines_[edge] =
        std::make_shared<Outline>(traced_outline(recipes_[edge], roughly ? rough_cell : fine_cell));
    is_rough_[edge] = roughly;
  }
  return outlines_;
}

}  // namespace joinlab::ui
