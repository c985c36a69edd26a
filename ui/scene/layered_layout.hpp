// A directed forest as a Hasse diagram: each arc points one layer down.
#pragma once

#include "scene/graph_layout.hpp"

namespace joinlab::ui {

/// Requires edges that form no cycle, whatever their direction. Meant for a few dozen nodes.
std::vector<Vec2> lay_out_layers(const BoxGraph& graph);

}  // namespace joinlab::ui
