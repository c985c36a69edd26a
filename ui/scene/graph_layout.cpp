#include "scene/graph_layout.hpp"

#include <numeric>

#include "scene/compact.hpp"
#include "scene/lattice.hpp"
#include "scene/stress.hpp"

namespace joinlab::ui {
namespace {

struct Component {
  std::vector<std::uint32_t> nodes;
  BoxGraph graph;
  std::vector<Vec2> centres;
  Rect bounds;
};

std::vector<Component> components_of(const BoxGraph& graph) {
  const auto neighbours = graph.neighbours();
  constexpr auto unseen = std::numeric_limits<std::uint32_t>::max();
  std::vector<std::uint32_t> local(graph.sizes.size(), unseen);
  std::vector<Component> components;
  for (std::uint32_t start = 0; start < local.size(); ++start) {
    if (local[start] != unseen) continue;
    Component part{.graph = {.gap = graph.gap}};
    const auto visit = [&](std::uint32_t node) {
      if (local[node] != unseen) return;
      local[node] = static_cast<std::uint32_t>(part.nodes.size());
      part.nodes.push_back(node);
      part.graph.sizes.push_back(graph.sizes[node]);
    };
    visit(start);
    for (std::uint32_t at = 0; at < part.nodes.size(); ++at) {
      for (const std::uint32_t next : neighbours[part.nodes[at]]) {
        visit(next);
        if (at < local[next]) part.graph.edges.emplace_back(at, local[next]);
      }
    }
    components.push_back(std::move(part));
  }
  return components;
}

std::vector<Vec2> lay_out_connected(const BoxGraph& graph, Vec2 room) {
  // Stress knows only round nodes. Wide labels are made narrow for it, and the result is widened.
  Vec2 total;
  for (const Vec2 size : graph.sizes) total += size + Vec2{graph.gap, graph.gap};
  const float widening = std::max(1.0F, total.x / total.y);
  BoxGraph round = graph;
  for (Vec2& size : round.sizes) size.x = (size.x + graph.gap) / widening - graph.gap;
  std::vector<Vec2> centres = minimise_stress(round);

  const Vec2 narrow_room{room.x / widening, room.y};
  const bool upright = narrow_room.y > narrow_room.x;
  const Vec2 lying_room = upright ? Vec2{narrow_room.y, narrow_room.x} : narrow_room;
  if (fit_zoom(bounds_of(centres, round.sizes).size(), lying_room) < 0.7F) {
    if (!graph.is_small()) straighten(centres);
    fold(round, lying_room.x / lying_room.y, centres);
  }
  for (Vec2& centre : centres) {
    if (upright) std::swap(centre.x, centre.y);
    centre.x *= widening;
  }
  if (graph.is_large()) {
    settle_on_lattice(graph, centres);
    return centres;
  }
  remove_overlaps(graph.sizes, graph.gap * 0.6F, centres);
  squeeze(graph, room, centres);
  remove_overlaps(graph.sizes, graph.gap * 0.6F, centres);
  return centres;
}

/// Sets the components in rows of at most the given width.
std::vector<Vec2> shelve(const std::vector<Component>& components, std::size_t count, float width,
                         float gap) {
  std::vector<Vec2> centres(count);
  Vec2 pen;
  float row_height = 0;
  for (const Component& part : components) {
    if (pen.x > 0 && pen.x + part.bounds.width() > width) {
      pen = {0, pen.y + row_height + gap};
      row_height = 0;
    }
    for (std::size_t at = 0; at < part.nodes.size(); ++at) {
      centres[part.nodes[at]] = part.centres[at] - part.bounds.min + pen;
    }
    pen.x += part.bounds.width() + gap;
    row_height = std::max(row_height, part.bounds.height());
  }
  return centres;
}

}  // namespace

std::vector<std::vector<std::uint32_t>> BoxGraph::neighbours() const {
  std::vector<std::vector<std::uint32_t>> lists(sizes.size());
  for (const auto& [a, b] : edges) {
    lists[a].push_back(b);
    lists[b].push_back(a);
  }
  return lists;
}

bool BoxGraph::is_forest() const {
  std::vector<std::uint32_t> leader(sizes.size());
  std::iota(leader.begin(), leader.end(), 0);
  const auto leader_of = [&](std::uint32_t node) {
    while (leader[node] != node) node = leader[node] = leader[leader[node]];
    return node;
  };
  return std::all_of(edges.begin(), edges.end(), [&](const auto& ends) {
    const std::uint32_t first = leader_of(ends.first);
    const std::uint32_t second = leader_of(ends.second);
    leader[first] = second;
    return first != second;
  });
}

Rect bounds_of(const std::vector<Vec2>& centres, const std::vector<Vec2>& sizes) {
  Rect bounds;
  for (std::size_t at = 0; at < centres.size(); ++at)
    bounds.add(Rect::around(centres[at], sizes[at]));
  return bounds;
}

std::vector<Vec2> lay_out_graph(const BoxGraph& graph, Vec2 room) {
  std::vector<Component> components = components_of(graph);
  const float gap = 2.5F * graph.gap;
  float widest = 0;
  float all_widths = 0;
  for (Component& part : components) {
    const float share =
        static_cast<float>(part.nodes.size()) / static_cast<float>(graph.sizes.size());
    part.centres = lay_out_connected(part.graph, {room.x, room.y * std::max(share, 0.3F)});
    part.bounds = bounds_of(part.centres, part.graph.sizes);
    widest = std::max(widest, part.bounds.width());
    all_widths += part.bounds.width() + gap;
  }
  std::stable_sort(
      components.begin(), components.end(),
      [](const Component& a, const Component& b) { return a.bounds.height() > b.bounds.height(); });

  std::vector<Vec2> best;
  float best_zoom = 0;
  float width = widest;
  while (width < all_widths) {
    std::vector<Vec2> centres = shelve(components, graph.sizes.size(), width, gap);
    const float zoom = fit_zoom(bounds_of(centres, graph.sizes).size(), room);
    if (zoom > best_zoom) best = std::move(centres);
    best_zoom = std::max(best_zoom, zoom);
    width = width * 1.2F + 1;
  }
  return best;
}

}  // namespace joinlab::ui
