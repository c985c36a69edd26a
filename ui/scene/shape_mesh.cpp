#include "scene/shape_mesh.hpp"

namespace joinlab::ui {
namespace {

std::array<Vec2, 4> corners_of(const Rect& box) {
  return {box.min, {box.max.x, box.min.y}, box.max, {box.min.x, box.max.y}};
}

}  // namespace

void ShapeMesh::add_box(const Rect& box, float radius, Color fill, Color stroke, float border,
                        Color halo) {
  const Vec2 half = box.size() / 2;
  const Rect area = box.grown(border / 2 + fringe + (halo.visible() ? halo_width : 0));
  std::array<ShapeVertex, 4> quad;
  for (std::size_t at = 0; at < 4; ++at) {
    const Vec2 corner = corners_of(area)[at];
    quad[at] = {corner,
                corner - box.centre(),
                {half.x, half.y, std::min({radius, half.x, half.y}), stroke.visible() ? border : 0},
                fill.in(theme_),
                stroke.in(theme_),
                halo.in(theme_)};
  }
  add_quad(Kind::box, quad);
}

void ShapeMesh::add_line(const std::vector<Vec2>& points, bool closed, Color color, float width,
                         float dash) {
  const std::size_t count = points.size();
  if (count < 2 || !color.visible()) return;
  if (count == 2) {
    segments_.push_back({points[0], points[1], {width / 2, width / 2, dash}, color.in(theme_)});
    return end_batch(Kind::segment);
  }
  const float reach = width / 2 + fringe;
  std::array<ShapeVertex, 2> last;
  float along = 0;
  for (std::size_t step = 0; step < count + (closed ? 1 : 0); ++step) {
    const Vec2 point = points[step % count];
    const Vec2 in = point - points[(step + count - 1) % count];
    const Vec2 out = points[(step + 1) % count] - point;
    const Vec2 before = unit(closed || step > 0 ? in : out);
    const Vec2 middle = unit(before + unit(closed || step + 1 < count ? out : in));
    const Vec2 mitre = perpendicular(middle) * (reach / std::max(dot(middle, before), 0.6F));
    if (step > 0) along += length(in);
    const std::array<ShapeVertex, 2> next{
        {{point + mitre, {along, reach}, {width / 2, dash}, color.in(theme_)},
         {point - mitre, {along, -reach}, {width / 2, dash}, color.in(theme_)}}};
    if (step > 0) add_quad(Kind::ribbon, {last[0], next[0], next[1], last[1]});
    last = next;
  }
}

void ShapeMesh::add_arrowhead(Vec2 base, Vec2 tip, float width, Color color) {
  segments_.push_back({base, tip, {width / 2, 0, 0}, color.in(theme_)});
  end_batch(Kind::segment);
}

void ShapeMesh::add_fill(const std::vector<Polygon>& polygons, Color color) {
  if (polygons.empty() || !color.visible()) return;
  Rect bounds;
  for (const Polygon& polygon : polygons) {
    bounds.add(bounds_of(polygon));
    for (std::size_t at = 2; at < polygon.size(); ++at) {
      vertices_.insert(vertices_.end(), {{polygon[0]}, {polygon[at - 1]}, {polygon[at]}});
    }
  }
  end_batch(Kind::mask);
  std::array<ShapeVertex, 4> quad;
  for (std::size_t at = 0; at < 4; ++at) {
    quad[at] = {.position = corners_of(bounds.grown(1))[at], .fill = color.in(theme_)};
  }
  add_quad(Kind::cover, quad);
}

void ShapeMesh::add_quad(Kind kind, const std::array<ShapeVertex, 4>& corners) {
  for (const std::size_t at : {0U, 1U, 2U, 0U, 2U, 3U}) vertices_.push_back(corners[at]);
  end_batch(kind);
}

void ShapeMesh::end_batch(Kind kind) {
  if (batches_.empty() || batches_.back().kind != kind) batches_.push_back({kind, 0});
  batches_.back().end = kind == Kind::segment ? segments_.size() : vertices_.size();
}

}  // namespace joinlab::ui
