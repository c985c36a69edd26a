// A directed acyclic graph as a Hasse diagram: each arc points down, and in a forest by one layer.
#pragma once

#include "scene/graph_layout.hpp"

namespace joinlab::ui {

/// Requires edges that form no directed cycle. Meant for a few dozen nodes.
std::vector<Vec2> lay_out_layers(const BoxGraph& graph);

}  // namespace joinlab::ui
