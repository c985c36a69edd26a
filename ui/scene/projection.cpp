#include "scene/projection.hpp"

namespace joinlab::ui {

bool Projection::shows(const Link& link) const {
  Rect hull;
  for (const Vec2 point : link.curve.points) hull.add(point);
  return link.drawn > 0 && shows(hull);
}

std::vector<Vec2> Projection::operator()(std::vector<Vec2> points) const {
  for (Vec2& point : points) point = (*this)(point);
  return points;
}

std::vector<Polygon> Projection::operator()(const Outline& outline) const {
  std::vector<Polygon> polygons = outline.polygons;
  for (Polygon& polygon : polygons) polygon = (*this)(std::move(polygon));
  return polygons;
}

Stroke Projection::operator()(const Link& link) const {
  const float width = thick(link.width);
  Stroke stroke{(*this)(link.curve.flattened(link.drawn)), width,
                link.dashed ? 5 + 2.5F * width : 0};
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
