// What the interval lessons show outside their class: the hyperedges are lined up one by one, until
// no order is left.
#pragma once

#include "lessons/lesson.hpp"

namespace joinlab::ui {

/// Requires a hypergraph that is not an interval hypergraph.
std::unique_ptr<Run> stuck_path_run(const Model& model);

}  // namespace joinlab::ui
