#include "exports/figure.hpp"

#include <cstdio>
#include <utility>

#include "scene/projection.hpp"
#include "scene/shape_mesh.hpp"

namespace joinlab::ui {
namespace {

constexpr float tolerance = 0.12F;

void add_link(std::vector<Figure::Item>& items, const Stroke& stroke, Color color) {
  items.emplace_back(Figure::Path{
      {simplified(stroke.line, tolerance)}, false, {}, color, stroke.width, stroke.dash});
  if (stroke.head_width == 0) return;
  const Vec2 base = stroke.line.back();
  const Vec2 side = perpendicular(unit(stroke.tip - base)) * (stroke.head_width / 2);
  items.emplace_back(Figure::Path{{{base + side, stroke.tip, base - side}}, true, color});
}

void add_box(std::vector<Figure::Item>& items, const Box& box, const Projection& project) {
  const Rect rect = project(box.rect());
  const float radius = std::min({box.radius * project.zoom(), rect.width() / 2, rect.height() / 2});
  const float border = box.stroke.visible() ? project.thick(box.stroke_width) : 0;
  if (box.halo.visible()) {
    constexpr float width = ShapeMesh::halo_width - 1;
    const float reach = (border + width) / 2;
    items.emplace_back(
        Figure::Plate{rect.grown(reach), radius + reach, {}, box.halo.faded(box.opacity), width});
  }
  items.emplace_back(Figure::Plate{rect, radius, box.fill.faded(box.opacity),
                                   box.stroke.faded(box.opacity), border});
  for_lines(box, [&](TextLine line, Vec2 start) {
    using Anchor = Figure::Label::Anchor;
    line.font.size *= project.zoom();
    items.emplace_back(Figure::Label{project(Vec2{box.centre.x, start.y}),
                                     box.turned ? Anchor::turned : Anchor::centre, std::move(line),
                                     box.opacity});
  });
}

}  // namespace

void Figure::add(const Scene& scene, const Camera& camera, const Rect& view) {
  const Projection project(camera, view);
  Layer layer{view, {}};
  for (const Region& region : scene.regions) {
    if (!project.shows(region.outline->bounds)) continue;
    std::vector<Polygon> polygons = project(*region.outline);
    for (Polygon& polygon : polygons) polygon = simplified(polygon, tolerance);
    Path rim{{}, true, region.fill, region.stroke, project.thick(region.width)};
    Path holes{{}, true, {}, region.stroke, hole_width, hole_dash};
    for (std::size_t at = 0; at < polygons.size(); ++at)
      (region.outline->is_hole(at) ? holes : rim).polygons.push_back(polygons[at]);
    if (!holes.polygons.empty()) {
      layer.items.emplace_back(Path{std::move(polygons), true, std::exchange(rim.fill, {})});
      layer.items.emplace_back(std::move(holes));
    }
    layer.items.emplace_back(std::move(rim));
  }
  for (const Link& link : scene.links) {
    if (project.shows(link)) add_link(layer.items, project(link), link.color);
  }
  for (const Box& box : scene.boxes) {
    if (project.shows(box.rect())) add_box(layer.items, box, project);
  }
  layers.push_back(std::move(layer));
}

void Figure::add(Item item) {
  if (layers.empty() || !layers.back().clip.empty()) layers.emplace_back();
  layers.back().items.push_back(std::move(item));
}

Figure whole_figure(const Scene& scene, std::string description) {
  const Rect bounds = scene.bounds().empty() ? Rect::at({}, {100, 100}) : scene.bounds().grown(14);
  Figure figure{bounds.size(), std::move(description)};
  figure.add(scene, {bounds.centre(), 1}, {{}, figure.size});
  figure.layers.back().clip = {};
  return figure;
}

std::string decimal(float number, int places) {
  std::array<char, 64> digits{};
  std::snprintf(digits.data(), digits.size(), "%.*f", places, static_cast<double>(number));
  std::string text = digits.data();
  if (places > 0) text.erase(text.find_last_not_of('0') + 1);
  if (text.ends_with('.')) text.pop_back();
  return text == "-0" ? "0" : text;
}

}  // namespace joinlab::ui
