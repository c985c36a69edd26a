// The level of detail of links. Thousands of them would paint a view solid, so they fade as they
// crowd it, and those that only pass through go first.
#pragma once

#include <vector>

#include "scene/projection.hpp"

namespace joinlab::ui {

/// An opacity for each link. It is 0 for one that is out of sight, or too faint to be drawn.
std::vector<float> link_opacities(const std::vector<Link>& links, const Projection& project);

}  // namespace joinlab::ui
