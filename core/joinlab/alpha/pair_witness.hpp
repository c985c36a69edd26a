// Why two hyperedges are joined in the union join graph, or are not (Lemma 5). O(N).
#pragma once

#include <variant>

#include "joinlab/alpha/join_forest.hpp"
#include "joinlab/hypergraph/part.hpp"

namespace joinlab {

/// The two share no vertex.
struct Disjoint {};

/// A shortest path from the first to the second that gets round their intersection: vertices[i]
/// lies in edges[i] and edges[i + 1], and not in both ends.
struct Detour {
  Part path;
};

/// The forest holds the edge, and differs from the given one in at most one edge.
using PairWitness = std::variant<JoinForest, Detour, Disjoint>;

/// Requires a join forest of the hypergraph. Throws std::invalid_argument unless the two are
/// different hyperedges.
PairWitness explain_pair(const Hypergraph& graph, const JoinForest& forest, EdgeId first,
                         EdgeId second);

}  // namespace joinlab
