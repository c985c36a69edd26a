#include "scene/projection.hpp"

namespace joinlab::ui {

std::vector<Vec2> Projection::operator()(std::vector<Vec2> points) const {
  for (Vec2& point : points) point = (*this)(point);
  return points;
}

std::vector<Polygon> Projection::operator()(const Outline& outline) const {
  std::vector<Polygon> polygons;
  polygons.reserve(outline.polygons.size());
  for (const Polygon& polygon : outline.polygons)
    polygons.push_back(
        (*this)(tolerance_ > 0 ? without_straight_runs(polygon, tolerance_ / zoom()) : polygon));
  return polygons;
}

Stroke Projection::operator()(const Link& link, std::vector<Vec2> spare) const {
  link.curve.flatten(spare, link.drawn, tolerance_ / zoom());
  const float width = thick(link.width);
  Stroke stroke{(*this)(std::move(spare)), width, link.dashed ? 5 + 2.5F * width : 0};
  if (!link.arrow) return stroke;
  std::vector<Vec2>& line = stroke.line;
  const float size = (7 + 1.6F * link.width) * zoom();
  stroke.tip = line.back();
  stroke.head_width = size * 0.85F;
  while (line.size() > 2 && length(line[line.size() - 2] - stroke.tip) < size) line.pop_back();
  line.back() = stroke.tip + unit(line[line.size() - 2] - stroke.tip) * size;
  return stroke;
}

}  // namespace joinlab::ui
