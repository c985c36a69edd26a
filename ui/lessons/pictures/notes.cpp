#include "lessons/pictures/notes.hpp"

#include "scene/camera.hpp"

namespace joinlab::ui {
namespace {

bool passes_through(const Link& link, const Rect& place) {
  if (!link.color.visible() || !link.curve.hull().grown(1).overlaps(place)) return false;
  constexpr int samples = 24;
  for (int sample = 0; sample <= samples; ++sample) {
    if (place.contains(link.curve.at(static_cast<float>(sample) / samples))) return true;
  }
  return false;
}

}  // namespace

Rect sight_of(const Scene& scene, Vec2 room) {
  const Rect bounds = scene.bounds();
  return Rect::around(bounds.centre(),
                      room / std::min(fit_zoom(bounds.size(), room), largest_zoom));
}

bool add_label_at(Scene& scene, Box label, const std::vector<Vec2>& centres, Vec2 room) {
  const Rect sight = sight_of(scene, room).grown(0.5F);
  for (const bool may_cross : {false, true}) {
    for (const Vec2 centre : centres) {
      label.centre = centre;
      const Rect place = label.rect();
      const auto covers = [&](const Box& box) {
        return box.key.role != Role::ring && box.rect().overlaps(place.grown(1));
      };
      const auto crosses = [&](const Link& link) { return passes_through(link, place); };
      if (!sight.contains(place.min) || !sight.contains(place.max) ||
          std::any_of(scene.boxes.begin(), scene.boxes.end(), covers) ||
          (!may_cross && std::any_of(scene.links.begin(), scene.links.end(), crosses)))
        continue;
      // As much room on the far side keeps the picture's centre where it is.
      scene.reserved.add(Rect::around(sight.centre() * 2 - centre, label.size));
      scene.boxes.push_back(std::move(label));
      return true;
    }
  }
  return false;
}

bool add_note_beside(Scene& scene, Thing thing, const Rich& text, Color color, Vec2 room) {
  const Box* box = box_of(scene, thing);
  if (box == nullptr) return false;
  Box label = note(thing.id, text.in_bold(), color);
  label.key.second = static_cast<std::uint32_t>(thing.kind) + 1;
  Rect anchor = box->rect();
  for (const Box& ring : scene.boxes) {
    if (ring.key.role == Role::ring && ring.centre == box->centre) anchor.add(ring.rect());
  }
  std::vector<Vec2> centres;
  for (const Rect& around : {anchor, box->rect()}) {
    const Vec2 reach = (around.size() + label.size) / 2 +
                       Vec2{box->halo.visible() ? 8.0F : 4.0F, box->halo.visible() ? 6.0F : 2.0F};
    const float aside = label.size.x / 2 + 8;
    for (const Vec2 offset : {Vec2{reach.x, 0},
                              {-reach.x, 0},
                              {0, -reach.y},
                              {0, reach.y},
                              {aside, -reach.y},
                              {-aside, -reach.y},
                              {aside, reach.y},
                              {-aside, reach.y},
                              {reach.x, -reach.y},
                              {-reach.x, -reach.y}})
      centres.push_back(box->centre + offset);
  }
  return add_label_at(scene, std::move(label), centres, room);
}

const Box* box_of(const Scene& scene, Thing thing) {
  const auto found = std::find_if(scene.boxes.begin(), scene.boxes.end(),
                                  [&](const Box& box) { return box.thing == thing; });
  return found == scene.boxes.end() ? nullptr : &*found;
}

}  // namespace joinlab::ui
