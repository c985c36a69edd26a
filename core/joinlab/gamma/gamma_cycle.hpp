// Why a hypergraph is not γ-acyclic: a γ-cycle (Fagin, JACM 30, 1983). O(kN log N) for one of
// length k.
#pragma once

#include <optional>

#include "joinlab/hypergraph/part.hpp"

namespace joinlab {

/// Three or more distinct hyperedges and as many distinct vertices, or nothing if the hypergraph is
/// γ-acyclic. vertices[i] lies in edges[i] and in the next one round the cycle, and in no other of
/// them; only in a cycle of three may the last vertex lie in all.
std::optional<Part> gamma_cycle(const Hypergraph& graph);

/// A cycle as above, in a hypergraph outside the class. Requires a class that pendants and twins
/// neither enter nor leave, and whose minimal outsiders are γ-cycles.
Part minimal_cycle(const Hypergraph& graph, const ClassTest& in_class);

}  // namespace joinlab
