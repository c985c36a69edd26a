// Cliques, atoms and bags of a hypergraph with large hyperedges, whose 2-section is quadratic in
// its size. An ear is a clique that a clique separates from the rest, so only the cyclic core needs
// a 2-section, and an α-acyclic hypergraph needs none.
#pragma once

#include "joinlab/graphs/decomposition.hpp"
#include "joinlab/graphs/width_bound.hpp"
#include "joinlab/hypergraph/part.hpp"

namespace joinlab {

/// The part of the hypergraph that is left without its ears. Nothing if the whole 2-section is not
/// much larger than the hypergraph.
std::optional<Part> core_worth_taking(const Hypergraph& graph);

/// The maximal ones among the hyperedges and the parts of `induced(graph, core)`. These are the
/// cliques, the atoms or bags of the whole, if the parts are those of the core. O(N).
Decomposition with_ears(const Hypergraph& graph, const Part& core, const Hypergraph& core_parts);

/// The better of the core's bound and the largest hyperedge.
WidthBound with_ears(const Hypergraph& graph, const Part& core, const WidthBound& core_bound);

}  // namespace joinlab
