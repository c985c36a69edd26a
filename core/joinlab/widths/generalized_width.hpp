// The generalized and the fractional hypertree width: the least, over all tree decompositions, of
// the heaviest cover that a bag needs. Both are NP-hard, even for the width 2. Clique separators
// cut the hypergraph into atoms, and a dynamic program over the elimination orders of each takes
// O*(2ⁿ) (after Moll, Tazari and Thurley, Inf. Process. Lett. 112, 2012).
#pragma once

#include "joinlab/widths/hypertree.hpp"

namespace joinlab {

/// An atom of over 64 vertices gets only the heuristic of `least_fill`, and a lower bound from its
/// treewidth.
Width generalized_hypertree_width(const Hypergraph& graph, Budget& budget);
Width fractional_hypertree_width(const Hypergraph& graph, Budget& budget);

}  // namespace joinlab
