#include <unordered_map>

#include "scene/scene.hpp"

namespace joinlab::ui {
namespace {

/// Leaving items come first, so that they lie under those that stay.
template <class Item, class Glide, class Fade>
std::vector<Item> blend_items(const std::vector<Item>& from, const std::vector<Item>& to,
                              Glide glide, Fade fade) {
  std::unordered_map<std::uint64_t, const Item*> earlier;
  for (const Item& item : from) earlier[item.key.packed()] = &item;
  std::vector<Item> staying = to;
  for (Item& item : staying) {
    if (const auto old = earlier.extract(item.key.packed())) {
      glide(*old.mapped(), item);
    } else {
      fade(item, true);
    }
  }
  std::vector<Item> items;
  for (const Item& item : from) {
    if (earlier.count(item.key.packed()) == 0) continue;
    items.push_back(item);
    items.back().thing = {};
    items.back().related.clear();
    if constexpr (std::is_same_v<Item, Box>) {
      items.back().folded.clear();
      items.back().setting.reset();
    }
    fade(items.back(), false);
  }
  items.insert(items.end(), std::make_move_iterator(staying.begin()),
               std::make_move_iterator(staying.end()));
  return items;
}

}  // namespace

Scene blend(const Scene& from, const Scene& to, float share) {
  Scene scene{.regions = to.regions, .reserved = to.reserved, .focus = to.focus, .grid = to.grid};

  // Outlines never lag behind the document: only their colours blend.
  for (std::size_t at = 0; at < std::min(from.regions.size(), to.regions.size()); ++at) {
    Region& region = scene.regions[at];
    if (from.regions[at].thing != region.thing) continue;
    region.fill = mix(from.regions[at].fill, region.fill, share);
    region.stroke = mix(from.regions[at].stroke, region.stroke, share);
    region.width = mix(from.regions[at].width, region.width, share);
  }

  scene.links = blend_items(
      from.links, to.links,
      [&](const Link& old, Link& link) {
        for (std::size_t at = 0; at < 4; ++at) {
          link.curve.points[at] = mix(old.curve.points[at], link.curve.points[at], share);
        }
        link.color = mix(old.color, link.color, share);
        link.width = mix(old.width, link.width, share);
        link.drawn = mix(old.drawn, link.drawn, share);
      },
      [&](Link& link, bool enters) {
        const bool grows = enters && link.key.role == Role::edge;
        if (!enters) link.ends = {};
        if (grows) link.drawn = share;
        if (!grows) link.color = link.color.faded(enters ? share : 1 - share);
      });

  scene.boxes = blend_items(
      from.boxes, to.boxes,
      [&](const Box& old, Box& box) {
        box.centre = mix(old.centre, box.centre, share);
        const Vec2 lacking = (box.size - old.size) * (1 - share);
        // A longer text waits until its box has grown.
        if ((lacking.x > 14 || lacking.y > 6) && box.turned == old.turned) box.lines = old.lines;
        box.size = mix(old.size, box.size, share);
        box.radius = mix(old.radius, box.radius, share);
        box.fill = mix(old.fill, box.fill, share);
        box.stroke = mix(old.stroke, box.stroke, share);
        box.stroke_width = mix(old.stroke_width, box.stroke_width, share);
        box.halo = mix(old.halo, box.halo, share);
        box.opacity = mix(old.opacity, box.opacity, share);
        for (std::size_t at = 0; at < std::min(old.lines.size(), box.lines.size()); ++at) {
          box.lines[at].color = mix(old.lines[at].color, box.lines[at].color, share);
        }
      },
      [&](Box& box, bool enters) { box.opacity *= enters ? share : 1 - share; });
  return scene;
}

}  // namespace joinlab::ui
