// Algorithm 2 for the lessons that build on it.
#pragma once

#include "joinlab/alpha/separator_order.hpp"
#include "lessons/lesson.hpp"

namespace joinlab::ui {

/// Step i stands on line i up to 3. The views are the join tree and the graph.
std::unique_ptr<Run> union_join_run(const Model& model, Rehung tree,
                                    const SubsetAlgorithm& subsets);

Lesson union_join_lesson();

}  // namespace joinlab::ui
