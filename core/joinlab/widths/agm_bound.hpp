// The bound of Atserias, Grohe and Marx (SIAM J. Comput. 42, 2013): for any fractional edge cover,
// a join has at most the product of size^weight distinct rows.
#pragma once

#include "joinlab/widths/cover.hpp"

namespace joinlab {

struct AgmBound {
  /// The cover that is cheapest when a hyperedge costs the logarithm of its size.
  Weights<EdgeId> weights;
  /// Rounded down, as far as a double can tell.
  double rows = 0;
};

/// `sizes` are the numbers of distinct rows. An empty table makes the bound 0.
double rows_allowed_by(const Weights<EdgeId>& weights, const IdMap<EdgeId, double>& sizes);

/// The logarithms are rounded to 40 binary places. Past the budget, the weights are those of a
/// greedy cover, and the bound holds all the same.
AgmBound agm_bound(const Hypergraph& graph, const IdMap<EdgeId, double>& sizes, Budget& budget);

}  // namespace joinlab
