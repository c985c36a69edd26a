#include "scene/scene.hpp"

namespace joinlab::ui {

void Box::fit_text(Vec2 margin, Vec2 smallest) {
  Vec2 text;
  for (const TextLine& line : lines) {
    text = {std::max(text.x, line.text.width(line.font)), text.y + line.font.line_height()};
  }
  size = {std::max(text.x + 2 * margin.x, smallest.x), std::max(text.y + 2 * margin.y, smallest.y)};
}

bool Box::stands_for(Thing other) const {
  return other.exists() &&
         (thing == other || std::any_of(folded.begin(), folded.end(),
                                        [&](const Box& twin) { return twin.thing == other; }));
}

std::vector<Thing> Box::things() const {
  if (folded.empty()) return {thing};
  std::vector<Thing> all;
  all.reserve(folded.size());
  for (const Box& twin : folded) all.push_back(twin.thing);
  return all;
}

Vec2 Box::rim_towards(Vec2 target) const {
  const Vec2 direction = unit(target - centre);
  float inside = 0;
  float outside = length(size);
  for (int halving = 0; halving < 12; ++halving) {
    const float middle = (inside + outside) / 2;
    (distance_to_box(centre + direction * middle, rect(), radius) < 0 ? inside : outside) = middle;
  }
  return centre + direction * inside;
}

Outline::Outline(std::vector<Polygon> all) : polygons(std::move(all)) {
  if (polygons.empty()) return;
  for (const Polygon& polygon : polygons) {
    bounds.add(bounds_of(polygon));
    const auto is_round_it = [&](const Polygon& other) {
      return &other != &polygon && ui::contains(other, polygon.front());
    };
    holes_.push_back(std::count_if(polygons.begin(), polygons.end(), is_round_it) % 2 == 1);
  }
  sides_ = Lists<std::uint32_t, Segment>::grouped(band_at(bounds.max.y) + 1, [&](auto emit) {
    for (const Polygon& polygon : polygons) {
      for (std::size_t at = 0, before = polygon.size() - 1; at < polygon.size(); before = at++) {
        const auto [top, bottom] = std::minmax(polygon[before].y, polygon[at].y);
        for (std::uint32_t band = band_at(top), last = band_at(bottom); band <= last; ++band)
          emit(band, Segment{polygon[before], polygon[at]});
      }
    }
  });
}

std::uint32_t Outline::band_at(float y) const {
  constexpr float bands = 48;
  return static_cast<std::uint32_t>((y - bounds.min.y) / (bounds.height() + 1) * bands);
}

bool Outline::contains(Vec2 point) const {
  if (!bounds.contains(point)) return false;
  const auto sides = sides_[band_at(point.y)];
  return std::count_if(sides.begin(), sides.end(),
                       [&](const Segment& side) { return passes_right_of(side, point); }) %
             2 ==
         1;
}

bool Outline::surrounds(Vec2 point) const {
  return std::any_of(polygons.begin(), polygons.end(),
                     [&](const Polygon& polygon) { return ui::contains(polygon, point); });
}

std::pair<Thing, Thing> Grid::cell_at(Vec2 point) const {
  const Vec2 cell{point.x / pitch.x, point.y / pitch.y};
  if (cell.x < 0 || cell.y < 0 || cell.x >= static_cast<float>(columns.size()) ||
      cell.y >= static_cast<float>(rows.size()))
    return {};
  return {rows[static_cast<std::size_t>(cell.y)], columns[static_cast<std::size_t>(cell.x)]};
}

Rect Scene::bounds() const {
  Rect all = reserved;
  for (const Region& region : regions) all.add(region.outline->bounds);
  for (const Link& link : links) all.add(link.curve.at(0.5F));
  for (const Box& box : boxes) {
    if (box.key.role != Role::ring) all.add(box.rect());
  }
  return all;
}

const Box* Scene::box_at(Vec2 point) const {
  for (auto box = boxes.rbegin(); box != boxes.rend(); ++box) {
    if (box->key.role == Role::callout && box->rect().contains(point)) return nullptr;
    if (box->thing.exists() && distance_to_box(point, box->rect(), box->radius) <= 2) return &*box;
  }
  return nullptr;
}

const Link* Scene::link_at(Vec2 point, float reach) const {
  std::vector<Vec2> line;
  for (auto link = links.rbegin(); link != links.rend(); ++link) {
    if ((!link->thing.exists() && !link->ends[0].exists() && link->related.empty()) ||
        !link->curve.hull().grown(reach).contains(point))
      continue;
    link->curve.flatten(line);
    for (std::size_t at = 1; at < line.size(); ++at) {
      if (Segment{line[at - 1], line[at]}.distance(point) <= reach) return &*link;
    }
  }
  return nullptr;
}

const Region* Scene::region_at(Vec2 point) const {
  const Region* smallest = nullptr;
  float smallest_area = infinity;
  for (const Region& region : regions) {
    if (!region.outline->contains(point)) continue;
    float area = 0;
    for (const Polygon& polygon : region.outline->polygons) area += area_of(polygon);
    if (area < smallest_area) smallest = &region;
    smallest_area = std::min(smallest_area, area);
  }
  return smallest;
}

}  // namespace joinlab::ui
