#include "app/scene_items.hpp"

#include <algorithm>

namespace joinlab::ui {
namespace {

std::string kind_of(Role role) {
  if (role == Role::vertex || role == Role::twin) return "vertex";
  if (role == Role::hyperedge) return "hyperedge";
  if (role == Role::row) return "row";
  return role == Role::separator ? "separator" : "node";
}

float smallest_type(const Box& box) {
  float size = box.lines.empty() ? 0 : infinity;
  for (const TextLine& line : box.lines) size = std::min(size, line.font.size);
  return size;
}

/// A twin counts as being in the list only if the user has opened its fold, and the label does not
/// name it. The keyboard reaches that one too, since the label stands for them all.
bool is_listed(const Viewport& viewport, const Box& twin, bool for_keys) {
  const auto& boxes = viewport.scene().boxes;
  return for_keys ||
         (viewport.has_open_fold() && std::none_of(boxes.begin(), boxes.end(), [&](const Box& box) {
            return !box.folded.empty() && box.thing == twin.thing;
          }));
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

/// The edges of a graph that have no label.
std::vector<const Link*> bare_edges(const Scene& scene, bool for_keys) {
  std::set<std::uint32_t> labelled;
  for (const Box& box : scene.boxes) {
    if (box.thing.is_edge()) labelled.insert(box.thing.id);
  }
  std::vector<const Link*> lines;
  for (const Link& link : scene.links) {
    if (link.thing.is_edge() && link.key.role == Role::band && labelled.count(link.thing.id) == 0)
      lines.push_back(&link);
  }
  if (for_keys && lines.size() > 300) lines.clear();
  return lines;
}

}  // namespace

std::vector<SceneItem> scene_items(const App& app, bool for_keys) {
  const float zoom = app.zoom();
  const Surface& surface = app.surface();
  const Model& model = app.session.playback.model();
  const Assessment& assessment = app.session.assessment;
  const Things& marked = assessment.question() != nullptr ? assessment.quiz()->picked()
                                                          : app.session.selection.things();
  std::vector<SceneItem> all;
  for (const std::string_view view : surface.views) {
    const Viewport& viewport = *app.lesson.stage.viewport(view);
    const auto on_screen = [&](Vec2 point) { return viewport.to_screen(point) * zoom; };
    const bool is_thumbnail =
        std::count(surface.thumbnails.begin(), surface.thumbnails.end(), view) != 0;
    all.push_back({.view = "page",
                   .kind = "view",
                   .name = std::string(view),
                   .rect = {viewport.area().min * zoom, viewport.area().max * zoom},
                   .is_thumbnail = is_thumbnail});
    if (is_thumbnail && for_keys) continue;
    const std::vector<const Box*> boxes = boxes_in(viewport, for_keys);
    for (const Link* line : bare_edges(viewport.scene(), for_keys)) {
      // The document may have changed since the latest pass.
      if (line->thing.id >= model.graph().edge_count()) continue;
      const Vec2 middle = on_screen(line->curve.at(0.5F));
      all.push_back(
          {std::string(view), "edge", model.name(line->thing), Rect::around(middle, {10, 10})});
      all.back().is_marked = has(marked, line->thing);
    }
    const auto is_in_list = [&](Thing thing) {
      return viewport.has_open_fold() &&
             std::any_of(boxes.begin(), boxes.end(), [&](const Box* box) {
               return box->key.role == Role::twin && box->thing == thing;
             });
    };
    for (const Box* const found : boxes) {
      const Box& box = *found;
      if (box.key.role == Role::twin && !is_listed(viewport, box, for_keys)) continue;
      SceneItem item{std::string(view),
                     kind_of(box.key.role),
                     box.name,
                     {on_screen(box.rect().min), on_screen(box.rect().max)}};
      item.is_marked = has(marked, box.thing);
      item.text_size = smallest_type(box) * viewport.camera().zoom * zoom;
      for (const Region& region : viewport.scene().regions) {
        if (!for_keys && region.thing == box.thing) item.outline = region.outline->polygons;
      }
      for (Polygon& polygon : item.outline)
        std::transform(polygon.begin(), polygon.end(), polygon.begin(), on_screen);
      if (for_keys && !box.folded.empty())
        item.name = box.folded.front().name + " and " + counted(box.folded.size() - 1, "twin");
      if (box.folded.empty() || for_keys) all.push_back(item);
      for (const Box& twin : box.folded) {
        item.name = twin.name;
        item.is_folded = twin.thing != box.thing;
        if (!for_keys && !(item.is_folded && is_in_list(twin.thing))) all.push_back(item);
      }
    }
  }
  if (!surface.matrix.empty())
    all.push_back(
        {"page", "view", "overview", {surface.matrix.min * zoom, surface.matrix.max * zoom}});
  for (const auto& [thing, rect] : surface.mentions) {
    // The document may have changed since the latest pass.
    if (for_keys ||
        thing.id >= (thing.is_edge() ? model.graph().edge_count() : model.graph().vertex_count()))
      continue;
    all.push_back({"page",
                   thing.is_edge() ? "table" : "column",
                   model.name(thing),
                   {rect.min * zoom, rect.max * zoom}});
  }
  for (const Control& control : surface.controls) {
    if (control.kind == Control::Kind::picture) continue;
    all.push_back(
        {"page", "control", control.name, {control.rect.min * zoom, control.rect.max * zoom}});
  }
  return all;
}

}  // namespace joinlab::ui
