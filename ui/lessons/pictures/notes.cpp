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

/// The first of the centres that will do.
bool add_label_at(Scene& scene, Box label, const std::vector<Vec2>& centres, Vec2 room,
                  const Link* own = nullptr) {
  const Rect sight = sight_of(scene, room).grown(0.5F);
  for (const bool may_cross : {false, true}) {
    for (const Vec2 centre : centres) {
      label.centre = centre;
      const Rect place = label.rect();
      const auto covers = [&](const Box& box) {
        return box.key.role != Role::ring && box.rect().overlaps(place.grown(1));
      };
      const auto crosses = [&](const Link& link) {
        return (own == nullptr || link.key != own->key) && passes_through(link, place);
      };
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

constexpr std::array label_shares{0.5F,  0.4F,  0.6F,  0.3F,  0.7F, 0.22F,
                                  0.78F, 0.35F, 0.65F, 0.15F, 0.85F};

}  // namespace

Rect sight_of(const Scene& scene, Vec2 room) {
  const Rect bounds = scene.bounds();
  return Rect::around(bounds.centre(),
                      room / std::min(fit_zoom(bounds.size(), room), largest_zoom));
}

bool add_label_on(Scene& scene, Box label, const Link& link, Vec2 room) {
  std::vector<Vec2> centres;
  centres.reserve(label_shares.size());
  for (const float share : label_shares) centres.push_back(link.curve.at(share));
  return add_label_at(scene, label, centres, room, &link) ||
         add_label_beside(scene, std::move(label), link, room);
}

bool add_label_beside(Scene& scene, Box label, const Link& link, Vec2 room) {
  std::vector<Vec2> centres;
  for (const float gap : {6.0F, 20.0F}) {
    for (const float share : label_shares) {
      const Vec2 side =
          perpendicular(unit(link.curve.at(share + 0.05F) - link.curve.at(share - 0.05F)));
      const float reach =
          gap + (std::abs(side.x) * label.size.x + std::abs(side.y) * label.size.y) / 2;
      centres.push_back(link.curve.at(share) + side * reach);
      centres.push_back(link.curve.at(share) - side * reach);
    }
  }
  return add_label_at(scene, std::move(label), centres, room);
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
