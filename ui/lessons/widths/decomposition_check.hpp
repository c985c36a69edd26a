// The run of the lesson on decompositions that checks the user's own, one condition at a step.
#pragma once

#include "lessons/lesson.hpp"

namespace joinlab::ui {

/// Requires a model with a `decomposition`. If that does not fit the hypergraph, the run says why.
std::unique_ptr<Run> check_decomposition(const RunInput& input);

}  // namespace joinlab::ui
