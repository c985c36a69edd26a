#include "stage/scene_painter.hpp"

#include "scene/crowding.hpp"
#include "scene/projection.hpp"

namespace joinlab::ui {
namespace {

/// Smaller text is only noise.
constexpr float smallest_text = 3.5F;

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
  ScenePainter(const Projection& project, const Things& lit, ShapeMesh& mesh)
      : project_(project), lit_(lit), mesh_(mesh) {}

  void add(const Region& region) {
    if (!project_.shows(region.outline->bounds)) return;
    const std::vector<Polygon> polygons = project_(*region.outline);
    const bool lit = is_lit(region.thing);
    const float width = project_.thick(region.width);
    mesh_.add_fill(polygons, region.fill);
    for (std::size_t at = 0; at < polygons.size(); ++at) {
      const Polygon& polygon = polygons[at];
      if (region.outline->is_hole(at)) {
        mesh_.add_line(polygon, true, region.stroke, hole_width, hole_dash);
        continue;
      }
      if (lit) mesh_.add_line(polygon, true, palette::hover.faded(0.8F), width + 6);
      mesh_.add_line(polygon, true, lit ? region.stroke.solid() : region.stroke, width);
    }
  }

  void add(const Link& link, float opacity) {
    const bool lit = is_lit(link.thing) || (is_lit(link.ends[0]) && is_lit(link.ends[1]));
    if (lit ? !project_.shows(link) : opacity == 0) return;
    Stroke stroke = project_(link, std::move(spare_));
    const Color color = lit ? link.color : link.color.faded(opacity);
    if (lit) mesh_.add_line(stroke.line, false, palette::hover, stroke.width + 6);
    if (link.arrow && stroke.head_width > stroke.width)
      mesh_.add_arrowhead(stroke.line.back(), stroke.tip, stroke.head_width, color);
    mesh_.add_line(stroke.line, false, color, stroke.width, stroke.dash);
    spare_ = std::move(stroke.line);
  }

  void add(const Box& box) {
    if (!project_.shows(box.rect())) return;
    const auto stands_for = [&](Thing thing) { return box.stands_for(thing); };
    const Color halo =
        std::any_of(lit_.begin(), lit_.end(), stands_for) ? palette::hover : box.halo;
    mesh_.add_box(project_(box.rect()), box.radius * project_.zoom(), box.fill.faded(box.opacity),
                  box.stroke.faded(box.opacity), project_.thick(box.stroke_width),
                  halo.faded(box.opacity));
    if (lit_.empty() || !is_legible(box, 1)) return;
    const bool is_like_paper = palette::text_on(box.fill) == palette::text_on(palette::paper);
    const Color marker = palette::hover.faded(is_like_paper ? 0.8F : 0.4F);
    for_names(box, [&](Thing thing, const Rect& place) {
      if (is_lit(thing)) mesh_.add_box(project_(place), 3, marker, {}, 0, {});
    });
  }

  void write(Painter& paint, const Box& box) const {
    if (!is_legible(box, paint.pixels_per_unit()) || !project_.shows(box.rect())) return;
    for_lines(box, [&](const TextLine& line, Vec2 start) {
      const Font font{line.font.size * project_.zoom(), line.font.bold};
      if (font.size * paint.pixels_per_unit() < smallest_text) return;
      if (box.turned)
        return paint.turned(project_(box.centre), line.text, font, line.color, box.opacity);
      paint.text(project_(start), line.text, font, line.color, box.opacity);
    });
  }

 private:
  bool is_legible(const Box& box, float pixels_per_unit) const {
    return !box.lines.empty() &&
           box.lines.front().font.size * project_.zoom() * pixels_per_unit >= smallest_text;
  }

  bool is_lit(Thing thing) const {
    return thing.exists() && std::find(lit_.begin(), lit_.end(), thing) != lit_.end();
  }

  Projection project_;
  const Things& lit_;
  ShapeMesh& mesh_;
  std::vector<Vec2> spare_;
};

}  // namespace

bool paint_scene(Painter& paint, const Scene& scene, const Camera& camera, const Rect& view,
                 const Things& lit) {
  if (!paint.paints()) return false;
  const Projection project(camera, view, 0.12F / paint.pixels_per_unit());
  ScenePainter painter(project, lit, paint.mesh());
  for (const Region& region : scene.regions) painter.add(region);
  const std::vector<float> opacities = link_opacities(scene.links, project);
  for (std::size_t at = 0; at < scene.links.size(); ++at)
    painter.add(scene.links[at], opacities[at]);
  // The list of an open fold lies above the text of all other boxes.
  const auto callout = std::find_if(scene.boxes.begin(), scene.boxes.end(),
                                    [](const Box& box) { return box.key.role == Role::callout; });
  const auto paint_boxes = [&](ScenePainter& layer, auto first, auto end) {
    std::for_each(first, end, [&](const Box& box) { layer.add(box); });
    std::for_each(first, end, [&](const Box& box) { layer.write(paint, box); });
  };
  paint_boxes(painter, scene.boxes.begin(), callout);
  if (callout != scene.boxes.end()) {
    ScenePainter above(project, lit, paint.mesh());
    paint_boxes(above, callout, scene.boxes.end());
  }
  return std::any_of(opacities.begin(), opacities.end(),
                     [](float opacity) { return opacity > 0 && opacity < 0.5F; });
}

void paint_outlines(Painter& paint, const Scene& scene, const Camera& camera, const Rect& view) {
  if (!paint.paints()) return;
  constexpr float thin = 0.8F;
  // More would only be a blot, and take as long to draw as a large picture.
  constexpr std::size_t most = 400;
  const Projection project(camera, view, 0.3F);
  ShapeMesh& mesh = paint.mesh();
  for (const Region& region : scene.regions) {
    const std::vector<Polygon> polygons = project(*region.outline);
    mesh.add_fill(polygons, region.fill);
    for (const Polygon& polygon : polygons) mesh.add_line(polygon, true, region.stroke, thin);
  }
  for (std::size_t at = 0; at < scene.links.size(); at += 1 + scene.links.size() / most)
    mesh.add_line(project(scene.links[at]).line, false, scene.links[at].color, thin);
  for (std::size_t at = 0; at < scene.boxes.size(); at += 1 + scene.boxes.size() / most) {
    const Box& box = scene.boxes[at];
    if (box.thing.exists() || box.key.role == Role::cell || box.stroke.visible())
      mesh.add_box(project(box.rect()), box.radius * project.zoom(), box.fill.faded(box.opacity),
                   box.stroke.faded(0.6F * box.opacity), thin, {});
  }
}

Thing thing_in(const Box& box, Vec2 point) {
  Thing found = box.thing;
  for_names(box, [&](Thing thing, const Rect& place) {
    if (place.contains(point)) found = thing;
  });
  return found;
}

}  // namespace joinlab::ui
