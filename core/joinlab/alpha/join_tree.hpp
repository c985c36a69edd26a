// α-acyclicity and a join tree, by the maximum cardinality search of Tarjan and Yannakakis (SIAM J.
// Comput. 13, 1984), which the paper uses in line 1 of Algorithm 2. O(N).
#pragma once

#include <optional>

#include "joinlab/alpha/join_forest.hpp"
#include "joinlab/hypergraph/trace.hpp"

namespace joinlab {

namespace search_event {
/// No waiting hyperedge has more reached vertices than this one. A root has no parent.
struct Chosen {
  EdgeId edge;
  EdgeId parent;
  std::uint32_t reached;
};
struct Reached {
  VertexId vertex;
  EdgeId by;
};
/// The vertex was reached before `edge` was chosen, but the parent lacks it: there is no join tree.
struct Broken {
  EdgeId edge;
  EdgeId parent;
  VertexId vertex;
};
}  // namespace search_event

using SearchTrace = Trace<search_event::Chosen, search_event::Reached, search_event::Broken>;

/// A join forest, or nothing if the hypergraph is cyclic; `alpha_obstruction` then says why. Each
/// tree is rooted in its lowest id, and each hyperedge hangs under its highest possible ancestor.
std::optional<JoinForest> join_tree(const Hypergraph& graph, SearchTrace* trace = nullptr);

/// The same search, but it takes the hyperedges of `start` first, and any of them may be a root.
/// Throws std::invalid_argument if one does not have the most reached vertices at its turn.
std::optional<JoinForest> join_tree_from(const Hypergraph& graph, std::span<const EdgeId> start,
                                         SearchTrace* trace = nullptr);

bool is_alpha_acyclic(const Hypergraph& graph);

}  // namespace joinlab
