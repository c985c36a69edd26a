// The 2-section of a hypergraph as lists of neighbours, which all algorithms of this folder work
// on. A graph is a hypergraph of pairs, and is its own 2-section.
#pragma once

#include <algorithm>

#include "joinlab/hypergraph/hypergraph.hpp"

namespace joinlab {

/// Each list ascends.
using Adjacency = Lists<VertexId, VertexId>;
using VertexPair = std::pair<VertexId, VertexId>;

inline constexpr std::size_t most_graph_edges = 100'000'000;

/// A vertex in no hyperedge has an empty list. O(n + Σ |E|²). Throws std::length_error beyond
/// `most_graph_edges`.
Adjacency adjacency_of(const Hypergraph& hypergraph);

inline bool are_adjacent(const Adjacency& graph, VertexId first, VertexId second) {
  return std::binary_search(graph[first].begin(), graph[first].end(), second);
}

/// Whether it has hyperedges, each of two vertices, and no two of them are equal.
bool is_graph(const Hypergraph& hypergraph);

}  // namespace joinlab
