// The hypergraphs of derived.hpp and the separator hypergraph, with names that tell where each part
// comes from. A name that is taken gets primes.
#pragma once

#include "joinlab/alpha/join_forest.hpp"
#include "joinlab/hypergraph/names.hpp"

namespace joinlab {

/// Vertices v1, v2, … and hyperedges R1, R2, …
NamedHypergraph numbered(Hypergraph graph);

NamedHypergraph named_dual(const NamedHypergraph& named);

/// An edge between a and b is named a-b.
NamedHypergraph named_two_section(const NamedHypergraph& named);
NamedHypergraph named_line_graph(const NamedHypergraph& named);

/// Each separator of the forest after Algorithm 1 is named child-parent.
NamedHypergraph named_separators(const NamedHypergraph& named, const JoinForest& forest);

/// Sets of its vertices, such as its cliques, named by the stem and a number from 1.
NamedHypergraph named_parts(const NamedHypergraph& named, Hypergraph parts, std::string_view stem);
inline constexpr std::string_view clique_stem = "K";
inline constexpr std::string_view atom_stem = "A";
inline constexpr std::string_view bag_stem = "B";

/// The new vertex is u, and the new hyperedge All.
NamedHypergraph named_reduction(const NamedHypergraph& named);

}  // namespace joinlab
