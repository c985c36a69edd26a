// The revised simplex method in floating point, for the heaviest packing: weights on the vertices,
// of which each hyperedge holds at most its cost. Rounding may mislead it, so its result is only
// where `cheapest_cover` starts.
#pragma once

#include "joinlab/hypergraph/hypergraph.hpp"
#include "joinlab/widths/budget.hpp"

namespace joinlab {

/// For each variable, whether it is basic. The weights of the vertices come first, and then the
/// slacks of the hyperedges.
using Basis = std::vector<bool>;

/// That of the packing with no weight at all.
Basis slack_basis(const Hypergraph& graph);

/// It stops early once the budget is spent.
Basis likely_best_basis(const Hypergraph& graph, std::span<const std::int64_t> costs,
                        Budget& budget);

}  // namespace joinlab
