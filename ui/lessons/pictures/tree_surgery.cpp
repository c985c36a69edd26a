#include "lessons/pictures/tree_surgery.hpp"

#include "lessons/pictures/notes.hpp"
#include "lessons/question.hpp"
#include "scene/routing.hpp"

namespace joinlab::ui {

void cut_edge_above(Scene& scene, EdgeId child, Color color, Vec2 room) {
  const Thing separator = separator_above(child);
  for (Link& link : scene.links) {
    if (link.thing != separator) continue;
    link.dashed = true;
    link.color = color;
    link.width = 2;
  }
  add_note_beside(scene, separator, "cut", color, room);
}

void add_new_edge(Scene& scene, const Model& model, EdgePair ends, Vec2 room) {
  const Box* first = box_of(scene, ends.first);
  const Box* second = box_of(scene, ends.second);
  if (first == nullptr || second == nullptr) return;
  const Link link = styled({.key = {Role::edge, raw(ends.first), raw(ends.second)},
                            .curve = route_visibly(*first, *second, scene, sight_of(scene, room)),
                            .ends = {ends.first, ends.second}},
                           Level::strong);
  scene.links.push_back(link);
  const Things shared = things_of(intersection(model.graph(), ends.first, ends.second));
  for (const Rich& text :
       {say("new: {}", shared.empty() ? Rich("∅") : model.list(shared, 20)), Rich("new")}) {
    Box label = note(raw(ends.first), text.in_bold(), link.color);
    label.key.second = raw(ends.second) + 16;
    if (add_label_beside(scene, std::move(label), link, room)) return;
  }
}

void add_subtree(Scene& scene, const Hypergraph& graph, VertexId vertex, Color color,
                 std::uint32_t layer) {
  constexpr float thickness = 4;
  const auto margin = thickness * static_cast<float>(layer + 1);
  const Color pale = mix(color.solid(), palette::paper, 0.6F).faded(color.visible() ? 1 : 0);
  std::vector<Link> bands;
  for (const Link& link : scene.links) {
    const bool carries = link.thing.exists()
                             ? has(link.related, vertex)
                             : link.ends[0].is_edge() && graph.holds(link.ends[0].edge(), vertex) &&
                                   graph.holds(link.ends[1].edge(), vertex);
    if (!carries || link.dashed) continue;
    const auto part = static_cast<std::uint32_t>(link.key.role) * 2 + (link.key.second & 1);
    bands.push_back({.key = {Role::ring, link.key.first, part * 4 + layer},
                     .curve = link.curve,
                     .color = pale,
                     .width = 3 + 2 * margin,
                     .stands_out = true});
  }
  scene.links.insert(scene.links.begin(), bands.begin(), bands.end());
  std::vector<Box> rings;
  for (const Box& node : scene.boxes) {
    if (!node.thing.is_edge() || !graph.holds(node.thing.edge(), vertex)) continue;
    const float reach = margin + 1 - thickness / 2;
    rings.push_back({.key = {Role::ring, node.thing.id, layer},
                     .centre = node.centre,
                     .size = node.size + Vec2{reach, reach} * 2,
                     .radius = node.radius + reach,
                     .fill = {},
                     .stroke = pale,
                     .stroke_width = thickness});
  }
  scene.boxes.insert(scene.boxes.begin(), rings.begin(), rings.end());
}

}  // namespace joinlab::ui
