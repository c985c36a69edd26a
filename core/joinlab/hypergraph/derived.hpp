// Hypergraphs and graphs that are made from a hypergraph (Sections 2 and 3.1).
#pragma once

#include "joinlab/hypergraph/hypergraph.hpp"
#include "joinlab/hypergraph/pair_sink.hpp"

namespace joinlab {

/// H*: vertex i is hyperedge i of the argument, and hyperedge j its vertex j. O(N).
Hypergraph dual(const Hypergraph& graph);

/// L(H): puts each two hyperedges that share a vertex into the sink once. O(N + Σ degree²).
void line_graph(const Hypergraph& graph, PairSink& sink);

/// 2Sec(H), with a hyperedge for each two vertices that lie in a common one. O(N + Σ |E|²).
Hypergraph two_section(const Hypergraph& graph);

/// The reduction of the hardness proofs. Each non-empty set gains a new last vertex u, and a new
/// last hyperedge holds all their vertices. The result is α-acyclic and a hypertree, and hyperedges
/// i and j are joined in some join tree exactly if one of the sets i and j holds the other. O(N).
Hypergraph hardness_reduction(const Hypergraph& family);

}  // namespace joinlab
