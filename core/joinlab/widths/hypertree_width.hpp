// The hypertree width, by the backtracking of det-k-decomp (Gottlob and Samer, ACM J. Exp.
// Algorithmics 13, 2009), for k = 2, 3, … It is polynomial for each k, with m²ᵏ as the main term.
// An α-acyclic hypergraph has the width 1, which takes no search.
#pragma once

#include "joinlab/widths/hypertree.hpp"

namespace joinlab {

/// The search takes so many vertices, once twins and lone vertices are set aside.
inline constexpr std::size_t most_searched_vertices = 4096;

/// The decomposition meets the special condition, also where the bounds differ.
Width hypertree_width(const Hypergraph& graph, Budget& budget);

}  // namespace joinlab
