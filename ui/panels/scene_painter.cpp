#include "panels/scene_painter.hpp"

namespace joinlab::ui {
namespace {

/// Smaller text is only noise.
constexpr float smallest_text = 3.5F;

/// Calls `visit(line, start)` with the middle of each line's left end.
template <class Visit>
void for_lines(const Box& box, Visit visit) {
  float top = box.centre.y;
  for (const TextLine& line : box.lines) top -= line.font.line_height() / 2;
  for (const TextLine& line : box.lines) {
    visit(line,
          Vec2{box.centre.x - line.text.width(line.font) / 2, top + line.font.line_height() / 2});
    top += line.font.line_height();
  }
}

template <class Visit>
void for_names(const Box& box, Visit visit) {
  for_lines(box, [&](const TextLine& line, Vec2 pen) {
    for (const Span& span : line.text.spans) {
      const Vec2 size{Rich(span).width(line.font), line.font.line_height()};
      if (span.thing.exists())
        visit(span.thing, Rect::at(pen - Vec2{0, size.y / 2}, size).grown({2, 0}));
      pen.x += size.x;
    }
  });
}

class ScenePainter {
 public:
  ScenePainter(const Camera& camera, const Rect& view, const Things& lit, Theme theme)
      : camera_(camera),
        view_(view),
        visible_{camera.to_scene(view.min, view), camera.to_scene(view.max, view)},
        lit_(lit),
        mesh_(theme) {}

  void add(const Region& region) {
    if (!region.outline->bounds.grown(8).overlaps(visible_)) return;
    std::vector<Polygon> polygons;
    for (const Polygon& polygon : region.outline->polygons) polygons.push_back(on_screen(polygon));
    const bool lit = is_lit(region.thing);
    mesh_.add_fill(polygons, region.fill);
    for (const Polygon& polygon : polygons) {
      if (lit) mesh_.add_line(polygon, true, palette::hover.faded(0.8F), thick(region.width) + 6);
      mesh_.add_line(polygon, true, lit ? region.stroke.solid() : region.stroke,
                     thick(region.width));
    }
  }

  void add(const Link& link) {
    Rect hull;
    for (const Vec2 point : link.curve.points) hull.add(point);
    if (!hull.grown(8).overlaps(visible_) || link.drawn <= 0) return;
    std::vector<Vec2> line = on_screen(link.curve.flattened(link.drawn));
    const float width = thick(link.width);
    const bool joins_lit = !link.thing.exists() && link.related.size() == 2 &&
                           is_lit(link.related[0]) && is_lit(link.related[1]);
    if (joins_lit || is_lit(link.thing)) mesh_.add_line(line, false, palette::hover, width + 6);
    if (link.arrow) {
      const Vec2 tip = line.back();
      const float size = (7 + 1.6F * link.width) * camera_.zoom;
      while (line.size() > 2 && length(line[line.size() - 2] - tip) < size) line.pop_back();
      line.back() = tip + unit(line[line.size() - 2] - tip) * size;
      mesh_.add_arrowhead(line.back(), tip, size * 0.85F, link.color);
    }
    mesh_.add_line(line, false, link.color, width, link.dashed ? 5 + 2.5F * width : 0);
  }

  void add(const Box& box) {
    if (!shows(box)) return;
    const Color halo = is_lit(box.thing) ? palette::hover : box.halo;
    mesh_.add_box(on_screen(box.rect()), box.radius * camera_.zoom, box.fill.faded(box.opacity),
                  box.stroke.faded(box.opacity), thick(box.stroke_width), halo.faded(box.opacity));
    if (lit_.empty()) return;
    const Color marker = palette::hover.faded(
        palette::text_on(box.fill) == palette::text_on(palette::paper) ? 0.8F : 0.4F);
    for_names(box, [&](Thing thing, const Rect& place) {
      if (is_lit(thing)) mesh_.add_box(on_screen(place), 3, marker, {}, 0, {});
    });
  }

  void write(Painter& paint, const Box& box) const {
    if (!shows(box)) return;
    for_lines(box, [&](const TextLine& line, Vec2 start) {
      const Font font{line.font.size * camera_.zoom, line.font.bold};
      if (font.size * paint.pixels_per_unit() < smallest_text) return;
      if (box.turned)
        return paint.turned(camera_.to_screen(box.centre, view_), line.text, font, line.color,
                            box.opacity);
      paint.text(camera_.to_screen(start, view_), line.text, font, line.color, box.opacity);
    });
  }

  ShapeMesh take_mesh() { return std::move(mesh_); }

 private:
  bool is_lit(Thing thing) const {
    return thing.exists() && std::find(lit_.begin(), lit_.end(), thing) != lit_.end();
  }
  bool shows(const Box& box) const { return box.rect().grown(8).overlaps(visible_); }
  /// Lines thin out more slowly than the picture shrinks.
  float thick(float width) const { return width * std::clamp(camera_.zoom, 0.55F, 1.6F); }
  Rect on_screen(const Rect& rect) const {
    return {camera_.to_screen(rect.min, view_), camera_.to_screen(rect.max, view_)};
  }
  std::vector<Vec2> on_screen(std::vector<Vec2> points) const {
    for (Vec2& point : points) point = camera_.to_screen(point, view_);
    return points;
  }

  Camera camera_;
  Rect view_;
  Rect visible_;
  const Things& lit_;
  ShapeMesh mesh_;
};

}  // namespace

void paint_scene(Painter& paint, const Scene& scene, const Camera& camera, const Rect& view,
                 const Things& lit) {
  if (!paint.paints()) return;
  ScenePainter painter(camera, view, lit, paint.theme);
  for (const Region& region : scene.regions) painter.add(region);
  for (const Link& link : scene.links) painter.add(link);
  for (const Box& box : scene.boxes) painter.add(box);
  paint.mesh(painter.take_mesh());
  for (const Box& box : scene.boxes) painter.write(paint, box);
}

Thing thing_in(const Box& box, Vec2 point) {
  Thing found = box.thing;
  for_names(box, [&](Thing thing, const Rect& place) {
    if (place.contains(point)) found = thing;
  });
  return found;
}

}  // namespace joinlab::ui
