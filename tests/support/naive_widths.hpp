// Covers and widths from their definitions, and checks of their witnesses. At most 12 vertices.
#pragma once

#include "joinlab/widths/hypertree.hpp"
#include "support/naive.hpp"

namespace joinlab::test {

/// Of the given vertices, by trying all sets of hyperedges.
std::size_t naive_cover(const std::vector<Mask>& edges, Mask vertices);
/// By the simplex method on a whole tableau of machine integers.
Fraction naive_fractional_cover(const std::vector<Mask>& edges, Mask vertices);

/// The best over all elimination orders.
Fraction naive_width(const std::vector<Mask>& edges, bool is_fractional);
/// The least number of marshals who catch the robber without giving back ground (Gottlob, Leone and
/// Scarcello, J. Comput. Syst. Sci. 66, 2003).
std::size_t naive_hypertree_width(const std::vector<Mask>& edges);

/// Whether the weights give each of the vertices 1 or more.
bool covers(const Hypergraph& graph, const Weights<EdgeId>& weights,
            std::span<const VertexId> vertices);
/// The number of the first condition of hypertree.hpp that fails, or 0. Any size will do.
int failing_condition(const Hypergraph& graph, const Hypertree& tree);

}  // namespace joinlab::test
