// Stress minimisation by stochastic gradient descent (Zheng, Pawar and Goodman, IEEE TVCG 25,
// 2019).
#pragma once

#include "scene/graph_layout.hpp"

namespace joinlab::ui {

/// Centres for a connected graph, with its long axis along x. Boxes may still overlap.
std::vector<Vec2> minimise_stress(const BoxGraph& graph);

}  // namespace joinlab::ui
