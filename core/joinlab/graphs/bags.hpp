// A tree decomposition of any graph, with how far from the narrowest it can be.
#pragma once

#include "joinlab/graphs/least_fill.hpp"
#include "joinlab/graphs/width_bound.hpp"

namespace joinlab {

struct Bags {
  Decomposition decomposition;
  WidthBound lower_bound;

  /// Otherwise it may be optimal or not.
  bool is_known_optimal() const { return decomposition.width() == lower_bound.width; }
};

inline Bags bags(const Adjacency& graph, FillTrace* trace = nullptr,
                 const Progress& progress = {}) {
  WidthBound bound = width_bound(graph);
  return {maximal_bags(least_fill(graph, bound.width, {}, trace, progress)), std::move(bound)};
}

}  // namespace joinlab
