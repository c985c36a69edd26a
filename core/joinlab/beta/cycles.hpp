// Why a hypergraph is not β-acyclic or not γ-acyclic (Fagin, JACM 30, 1983). A γ-cycle is a
// β-cycle, or three hyperedges that differ from one in a single incidence. O(N log² N).
#pragma once

#include <optional>

#include "joinlab/hypergraph/part.hpp"

namespace joinlab {

/// Three or more hyperedges and as many vertices, or nothing if the hypergraph is β-acyclic.
/// vertices[i] lies in edges[i] and in the next one round the cycle, and in no other of them.
std::optional<Part> beta_cycle(const Hypergraph& graph);

/// The same for γ-acyclicity. Only in a cycle of three may the last vertex lie in all hyperedges.
std::optional<Part> gamma_cycle(const Hypergraph& graph);

/// A cycle as above, in a hypergraph outside the class. Requires a class of β-acyclic hypergraphs
/// that pendants and twins neither enter nor leave, and whose minimal outsiders are γ-cycles. If
/// the first `few` nodes of a breadth-first walk hold a cycle, `minimal_part_outside` finds it.
Part minimal_cycle(const Hypergraph& graph, const ClassTest& in_class, std::size_t few = few_nodes);

/// The nodes of a β-cycle, ascending, read off a Γ of a doubly lexical order (Lubiw, SIAM J.
/// Comput. 16, 1987). Nothing if there is no Γ. O(N log(n + m)).
std::optional<Part> cycle_from_gamma_pattern(const Hypergraph& graph);

}  // namespace joinlab
