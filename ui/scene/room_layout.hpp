// Fills a room with a small graph of wide labels, by simulated annealing. The same input always
// gives the same picture.
#pragma once

#include "scene/graph_layout.hpp"

namespace joinlab::ui {

/// Larger graphs would take too long.
inline bool suits_room_layout(const BoxGraph& graph) {
  return graph.sizes.size() <= 90 && graph.edges.size() <= 130;
}

/// The zoom at which `fill_room` can be expected to fit the room. It takes no time to speak of.
float expected_zoom(const BoxGraph& graph, Vec2 room);

/// Centres in the proportions of `room`, with at least half the graph's gap between any two boxes.
/// It avoids crossings, and straight edges that pass behind a box. A forest has no crossing.
std::vector<Vec2> fill_room(const BoxGraph& graph, Vec2 room);

/// Pairs of straight edges that cross, and pairs of an edge and a box that it passes behind.
std::size_t count_tangles(const BoxGraph& graph, const std::vector<Vec2>& centres);

}  // namespace joinlab::ui
