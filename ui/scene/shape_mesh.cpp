#include "scene/shape_mesh.hpp"

namespace joinlab::ui {
namespace {

std::array<Vec2, 4> corners_of(const Rect& box) {
  return {box.min, {box.max.x, box.min.y}, box.max, {box.min.x, box.max.y}};
}

}  // namespace

void ShapeMesh::reset(Theme theme) {
  theme_ = theme;
  box_vertices_.clear();
  line_vertices_.clear();
  segments_.clear();
  batches_.clear();
}

void ShapeMesh::add_box(const Rect& box, float radius, Color fill, Color stroke, float border,
                        Color halo) {
  const Vec2 half = box.size() / 2;
  const auto corners =
      corners_of(box.grown(border / 2 + fringe + (halo.visible() ? halo_width : 0)));
  for (const std::size_t at : {0U, 1U, 2U, 0U, 2U, 3U}) {
    box_vertices_.push_back(
        {corners[at],
         corners[at] - box.centre(),
         {half.x, half.y, std::min({radius, half.x, half.y}), stroke.visible() ? border : 0},
         fill.in(theme_),
         stroke.in(theme_),
         halo.in(theme_)});
  }
  end_batch(Kind::box, box_vertices_.size());
}

void ShapeMesh::add_line(const std::vector<Vec2>& points, bool closed, Color color, float width,
                         float dash) {
  const std::size_t count = points.size();
  if (count < 2 || !color.visible()) return;
  const Rgba fill = color.in(theme_);
  if (count == 2) {
    segments_.push_back({points[0], points[1], {width / 2, width / 2, dash}, fill});
    return end_batch(Kind::segment, segments_.size());
  }
  const std::size_t steps = count + (closed ? 1 : 0);
  LineVertex* const strip = add_line_vertices(Kind::ribbon, 2 * steps + 2);
  const float reach = width / 2 + fringe;
  Vec2 before = unit(closed ? points[0] - points[count - 1] : points[1] - points[0]);
  float along = 0;
  for (std::size_t step = 0, at = 0; step < steps; ++step) {
    const Vec2 point = points[at];
    at = at + 1 < count ? at + 1 : 0;
    const Vec2 after = closed || at > 0 ? unit(points[at] - point) : before;
    // With no more than two thirds added to the width in a sharp bend.
    const Vec2 mitre =
        perpendicular(before + after) * (reach / std::max(1 + dot(before, after), 0.72F));
    strip[2 * step + 1] = {point + mitre, {along, reach}, {width / 2, dash}, fill};
    strip[2 * step + 2] = {point - mitre, {along, -reach}, {width / 2, dash}, fill};
    along += length(points[at] - point);
    before = after;
  }
  // Its ends come twice, so that the triangles between two ribbons of a strip are empty.
  strip[0] = strip[1];
  strip[2 * steps + 1] = strip[2 * steps];
}

void ShapeMesh::add_arrowhead(Vec2 base, Vec2 tip, float width, Color color) {
  segments_.push_back({base, tip, {width / 2, 0, 0}, color.in(theme_)});
  end_batch(Kind::segment, segments_.size());
}

void ShapeMesh::add_fill(const std::vector<Polygon>& polygons, Color color) {
  if (polygons.empty() || !color.visible()) return;
  Rect bounds;
  for (const Polygon& polygon : polygons) {
    bounds.add(bounds_of(polygon));
    LineVertex* fan = add_line_vertices(Kind::mask, polygon.size());
    for (const Vec2 point : polygon) fan++->position = point;
  }
  LineVertex* fan = add_line_vertices(Kind::cover, 4);
  for (const Vec2 corner : corners_of(bounds.grown(1)))
    *fan++ = {.position = corner, .fill = color.in(theme_)};
}

LineVertex* ShapeMesh::add_line_vertices(Kind kind, std::size_t count) {
  line_vertices_.resize(line_vertices_.size() + count);
  end_batch(kind, line_vertices_.size());
  return line_vertices_.data() + line_vertices_.size() - count;
}

void ShapeMesh::end_batch(Kind kind, std::size_t end) {
  // Each fan is a batch of its own.
  if (batches_.empty() || batches_.back().kind != kind || kind == Kind::mask)
    batches_.push_back({kind, 0});
  batches_.back().end = end;
}

}  // namespace joinlab::ui
