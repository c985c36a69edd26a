// What is on the screen, for `joinlab.scene()`.
#include <algorithm>
#include "panels/app.hpp"

namespace joinlab::ui {
namespace {

std::string kind_of(Role role) {
  if (role == Role::vertex) return "vertex";
  if (role == Role::hyperedge) return "hyperedge";
  return role == Role::separator ? "separator" : "node";
}

std::vector<const Box*> boxes_in(const Viewport& viewport, bool for_keys) {
  // Nobody goes through more by key, and the DOM would slow each step.
  constexpr std::size_t most = 300;
  constexpr std::ptrdiff_t nearest = 60;
  std::vector<const Box*> boxes;
  for (const Box& box : viewport.scene().boxes) {
    if (box.thing.exists() && (!for_keys || box.key.role != Role::separator)) boxes.push_back(&box);
  }
  if (!for_keys || boxes.size() <= most) return boxes;
  // The camera follows the step, so the things that it is about are near the middle.
  const Vec2 middle = viewport.camera().centre;
  std::nth_element(boxes.begin(), boxes.begin() + nearest, boxes.end(),
                   [&](const Box* a, const Box* b) {
                     return length(a->centre - middle) < length(b->centre - middle);
                   });
  boxes.resize(nearest);
  std::sort(boxes.begin(), boxes.end());
  return boxes;
}

}  // namespace

std::vector<Sighting> App::sightings(bool for_keys) const {
  const float zoom = this->zoom();
  const Things& marked =
      desk.bench.question() != nullptr ? desk.bench.quiz()->picked() : desk.bench.selection();
  std::vector<Sighting> all;
  for (const std::string_view view : surface_.views) {
    const Viewport& viewport = desk.viewports.at(view);
    const auto on_screen = [&](Vec2 point) { return viewport.to_screen(point) * zoom; };
    all.push_back({"page",
                   "view",
                   std::string(view),
                   {viewport.area().min * zoom, viewport.area().max * zoom}});
    for (const Box* const found : boxes_in(viewport, for_keys)) {
      const Box& box = *found;
      Sighting sighting{std::string(view),
                        kind_of(box.key.role),
                        box.name,
                        {on_screen(box.rect().min), on_screen(box.rect().max)}};
      sighting.is_marked = has(marked, box.thing);
      for (const Region& region : viewport.scene().regions) {
        if (!for_keys && region.thing == box.thing) sighting.outline = region.outline->polygons;
      }
      for (Polygon& polygon : sighting.outline) {
        std::transform(polygon.begin(), polygon.end(), polygon.begin(), on_screen);
      }
      all.push_back(std::move(sighting));
    }
  }
  if (!surface_.matrix.empty())
    all.push_back(
        {"page", "view", "overview", {surface_.matrix.min * zoom, surface_.matrix.max * zoom}});
  for (const Control& control : surface_.controls) {
    if (control.kind == Control::Kind::picture) continue;
    all.push_back(
        {"page", "control", control.name, {control.rect.min * zoom, control.rect.max * zoom}});
  }
  return all;
}

}  // namespace joinlab::ui
