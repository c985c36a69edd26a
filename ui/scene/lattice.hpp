// Keeps the boxes of a large graph apart in one pass, where pushing them would take hundreds.
#pragma once

#include "scene/graph_layout.hpp"

namespace joinlab::ui {

/// Moves each box to the nearest free place in evenly spaced rows, those with the most edges first.
/// There is then at least the graph's gap between any two.
void settle_on_lattice(const BoxGraph& graph, std::vector<Vec2>& centres);

}  // namespace joinlab::ui
