// Places the boxes of a graph so that distances on the page follow distances in the graph. The same
// input always gives the same picture.
#pragma once

#include <cstdint>

#include "scene/geometry.hpp"

namespace joinlab::ui {

struct BoxGraph {
  std::vector<Vec2> sizes;
  std::vector<std::pair<std::uint32_t, std::uint32_t>> edges;
  /// The space to leave between neighbours.
  float gap = 24;

  std::vector<std::vector<std::uint32_t>> neighbours() const;
  /// Whether the edges form no cycle, whatever their direction.
  bool is_forest() const;
  /// In a small one, the distance of every pair counts.
  bool is_small() const { return sizes.size() <= 320; }
  /// A large one is laid out more roughly, in far less time.
  bool is_large() const { return sizes.size() > 700; }
};

/// Centres at which no two boxes overlap, in about the proportions of `room`.
std::vector<Vec2> lay_out_graph(const BoxGraph& graph, Vec2 room);

Rect bounds_of(const std::vector<Vec2>& centres, const std::vector<Vec2>& sizes);

}  // namespace joinlab::ui
