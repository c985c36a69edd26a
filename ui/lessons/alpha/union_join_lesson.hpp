// Algorithm 2 for the lessons that build on it or lead to it.
#pragma once

#include "joinlab/alpha/separator_order.hpp"
#include "lessons/lesson.hpp"

namespace joinlab::ui {

/// How often Algorithm 2 finds an edge, with repeats, on a join forest as it is and after
/// Algorithm 1.
struct FindCounts {
  std::uint64_t before;
  std::uint64_t after;
};
FindCounts find_counts(const Hypergraph& graph, const JoinForest& forest);

/// An example on which the two differ clearly.
inline constexpr std::string_view many_finds_example = "nine";

/// `tree` is a result of Algorithm 1. Step i stands on line i up to 3. The views are the join tree
/// and the graph.
std::unique_ptr<Run> union_join_run(const Model& model, Rehung tree,
                                    const SubsetAlgorithm& subsets);

Lesson union_join_lesson();

}  // namespace joinlab::ui
