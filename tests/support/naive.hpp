// Naive twins, written from the definitions. They share no code with the algorithms.
#pragma once

#include <set>
#include <vector>

#include "joinlab/alpha/join_forest.hpp"

namespace joinlab::test {

/// A set of up to 32 vertices, one bit each.
using Mask = std::uint32_t;
using Pairs = std::vector<EdgePair>;

Mask mask_of(std::span<const VertexId> vertices);
std::vector<Mask> masks_of(const Hypergraph& graph);
inline bool is_subset(Mask small, Mask large) { return (small & ~large) == 0; }

/// Repeats stay, so that comparing results also finds an edge given twice.
Pairs sorted_arcs(Pairs arcs);
Pairs sorted_edges(Pairs edges);

/// No cycle, no edge between disjoint hyperedges, and each vertex's holders are connected.
bool is_join_forest(const Hypergraph& graph, const Pairs& edges);
/// The same, and `order` lists each non-empty hyperedge once, after its parent.
bool is_join_forest(const Hypergraph& graph, const JoinForest& forest);

/// Tries every forest of the line graph. Each result is sorted.
std::set<Pairs> all_join_forests(const Hypergraph& graph);
/// The union of all join forests.
Pairs naive_union_join(const Hypergraph& graph);
/// Lemma 5 (v), for sizes at which there are too many forests: pairs whose intersection separates.
Pairs separated_pairs(const Hypergraph& graph);
Pairs naive_subsets(const Hypergraph& graph);

/// Removes ears and lone vertices until nothing changes.
bool naive_alpha(std::vector<Mask> family);
/// Fagin: each non-empty intersection of two hyperedges separates their remainders.
bool naive_gamma(const Hypergraph& graph);

struct NaiveBachman {
  std::set<Mask> nodes;
  std::set<std::pair<Mask, Mask>> arcs;
};
NaiveBachman naive_bachman(const Hypergraph& graph);

}  // namespace joinlab::test
