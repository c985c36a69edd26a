// The fractional edge cover of least cost, in exact fractions. Floating point proposes a basis of
// the linear program, and integers check it. Should it not be optimal, the criss-cross method
// (Terlaky, Optimization 16, 1985) goes on from there, which ends from any basis.
#pragma once

#include "joinlab/widths/cover.hpp"
#include "joinlab/widths/simplex.hpp"

namespace joinlab {

/// Beyond so many hyperedges, the inverse of the basis would take too much memory.
inline constexpr std::size_t most_program_edges = 20'000;

/// `costs` has one from 0 to 2⁵⁰ for each hyperedge. The bounds are the cost of the cover, and a
/// hyperedge holds at most its cost of the packing. There is no result beyond the budget or
/// `most_program_edges`.
std::optional<Cover> cheapest_cover(const Hypergraph& graph, std::span<const std::int64_t> costs,
                                    Budget& budget);

/// The same in integers alone.
std::optional<Cover> cheapest_cover_from(Basis basis, const Hypergraph& graph,
                                         std::span<const std::int64_t> costs, Budget& budget);

}  // namespace joinlab
