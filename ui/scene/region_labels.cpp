#include "scene/regions.hpp"

namespace joinlab::ui {
namespace {

/// Points at even distances along the outline's largest polygon.
std::vector<Heading> candidates_on(const Outline& outline) {
  const Polygon& polygon =
      *std::max_element(outline.polygons.begin(), outline.polygons.end(),
                        [](const Polygon& a, const Polygon& b) { return area_of(a) < area_of(b); });
  const float spacing = std::max(12.0F, length(outline.bounds.size()) / 14);
  std::vector<Heading> found;
  walk_round(polygon, spacing, [&](Heading heading) { found.push_back(heading); });
  return found;
}

/// Lower is better: away from vertices and labels, and on a stretch that no other region covers.
/// It stops adding at `enough`.
float cost_of(const Rect& label, Vec2 anchor, const std::vector<Rect>& taken,
              const std::vector<const Outline*>& others, float enough) {
  float cost = 0;
  for (const Rect& other : taken) {
    const float dx = std::max({other.min.x - label.max.x, label.min.x - other.max.x, 0.0F});
    const float dy = std::max({other.min.y - label.max.y, label.min.y - other.max.y, 0.0F});
    if (dx < 1 && dy < 1) return infinity;
    cost += 12 / (4 + dx * dx + dy * dy);
  }
  for (const Outline* other : others) {
    if (cost >= enough) break;
    // On another outline, the label could be taken for that one's.
    const Rect near = label.grown(3);
    int inside = 0;
    for (const Vec2 corner :
         {near.min, near.max, {near.min.x, near.max.y}, {near.max.x, near.min.y}}) {
      inside += other->contains(corner) ? 1 : 0;
    }
    cost += (other->contains(anchor) ? 2.0F : 0.0F) + (inside == 0   ? 0.0F
                                                       : inside == 4 ? 1.0F
                                                                     : 2.0F);
  }
  return cost;
}

Vec2 place_label(EdgeId edge, const Outlines& outlines, Vec2 size, const std::vector<Rect>& taken,
                 const Rect& frame) {
  const Outline& outline = *outlines[edge];
  std::vector<const Outline*> others;
  for (const EdgeId other : outlines.ids()) {
    if (other != edge && outlines[other]->bounds.overlaps(outline.bounds))
      others.push_back(outlines[other].get());
  }
  const std::vector<Heading> candidates = candidates_on(outline);
  const bool is_long = size.x > 1.8F * size.y;
  // In a crowd, the label moves off its outline until there is room.
  for (float lift = 0;; lift += 12) {
    const Rect area = outline.bounds.grown(size + Vec2{lift + 20, lift + 20});
    std::vector<Rect> near;
    std::copy_if(taken.begin(), taken.end(), std::back_inserter(near),
                 [&](const Rect& rect) { return rect.overlaps(area); });
    Vec2 best;
    float lowest = infinity;
    const auto consider = [&](Vec2 centre, Vec2 anchor, float bias) {
      const Rect label = Rect::around(centre, size);
      // A long name that stood far out would make the whole picture smaller.
      if (is_long)
        bias += std::max({frame.min.x - label.min.x, label.max.x - frame.max.x,
                          frame.min.y - label.min.y, label.max.y - frame.max.y, 0.0F}) /
                9;
      const float cost = bias + cost_of(label, anchor, near, others, lowest - bias + 0.01F);
      if (cost < lowest) best = centre;
      lowest = std::min(lowest, cost);
    };
    for (const auto& [point, direction] : candidates) {
      // Traced polygons keep the shape on one side.
      const Vec2 outward = perpendicular(direction);
      const float overhang = (size.x - size.y) / 2 * std::clamp(outward.x * 1.5F, -1.0F, 1.0F);
      const Vec2 centre = point + outward * (lift + 5);
      consider(centre + Vec2{overhang, 0}, point,
               std::abs(overhang) / 150 - dot(outward, unit(point - frame.centre())) / 10);
      if (!is_long) continue;
      // Astride the outline, or just inside it.
      consider(centre, point, 0.3F);
      consider(point - outward * (lift + 5) - Vec2{overhang, 0}, point - outward * 10,
               0.4F + lift / 4);
    }
    if (lowest < infinity) return best;
  }
}

}  // namespace

IdMap<EdgeId, Vec2> place_labels(const Outlines& outlines, const IdMap<EdgeId, Vec2>& sizes,
                                 const IdMap<VertexId, Rect>& vertices,
                                 const IdMap<EdgeId, std::optional<Vec2>>& kept) {
  std::vector<Rect> taken = vertices.values();
  Rect bounds;
  for (const Rect& vertex : taken) bounds.add(vertex);
  const Vec2 middle = bounds.empty() ? Vec2{} : bounds.centre();

  Rect frame = bounds;
  for (const auto& outline : outlines) frame.add(outline->bounds);
  frame = frame.grown(8);

  IdMap<EdgeId, Vec2> places(outlines.size());
  IdMap<EdgeId, bool> stays(outlines.size());
  for (const EdgeId edge : kept.ids()) {
    const std::optional<Vec2> earlier = kept[edge];
    if (!earlier) continue;
    const Rect label = Rect::around(places[edge] = *earlier, sizes[edge]);
    stays[edge] = std::none_of(vertices.begin(), vertices.end(),
                               [&](const Rect& vertex) { return vertex.overlaps(label); });
    if (stays[edge]) taken.push_back(label);
  }
  std::vector<EdgeId> empty;
  for (const EdgeId edge : outlines.ids()) {
    if (outlines[edge]->polygons.empty()) {
      empty.push_back(edge);
      continue;
    }
    if (!stays[edge]) {
      places[edge] = place_label(edge, outlines, sizes[edge], taken, frame);
      taken.push_back(Rect::around(places[edge], sizes[edge]));
    }
    bounds.add(Rect::around(places[edge], sizes[edge]));
    bounds.add(outlines[edge]->bounds);
  }

  // Empty hyperedges wait in rows below the drawing, where they can be picked.
  if (bounds.empty()) bounds.add(middle);
  Vec2 pen{bounds.min.x, bounds.max.y + 26};
  for (const EdgeId edge : empty) {
    if (pen.x > bounds.min.x + std::max(bounds.width(), 200.0F)) pen = {bounds.min.x, pen.y + 30};
    places[edge] = pen + Vec2{sizes[edge].x / 2, 0};
    pen.x += sizes[edge].x + 8;
  }
  return places;
}

std::optional<Vec2> leader_end(const Rect& label, const Outline& outline) {
  std::optional<Vec2> nearest;
  float least = infinity;
  for (const Polygon& polygon : outline.polygons) {
    walk_round(polygon, 6, [&](Heading heading) {
      const float gap = distance_to_box(heading.point, label, 7);
      if (gap < least) nearest = heading.point;
      least = std::min(least, gap);
    });
  }
  return least < 3 ? std::nullopt : nearest;
}

bool sits_alike(Vec2 label, const Outline& before, const Outline& after) {
  const auto gap_to = [&](const Outline& outline) {
    float squared = infinity;
    for (const Polygon& polygon : outline.polygons) {
      for (std::size_t at = 0, last = polygon.size() - 1; at < polygon.size(); last = at++) {
        const Vec2 gap = label - Segment{polygon[last], polygon[at]}.nearest(label);
        squared = std::min(squared, dot(gap, gap));
      }
    }
    return outline.contains(label) ? -std::sqrt(squared) : std::sqrt(squared);
  };
  return &before == &after || std::abs(gap_to(before) - gap_to(after)) < 4;
}

}  // namespace joinlab::ui
