// Algorithm 4 (Section 5.2): the simplified Bachman diagram of a γ-acyclic hypergraph. O(n + m)
// from a pruning sequence.
#pragma once

#include <utility>

#include "joinlab/gamma/pruning.hpp"

namespace joinlab {

enum class BachmanNode : std::uint32_t {};

struct BachmanDiagram {
  std::size_t node_count = 0;
  /// (superset, subset). They form a tree for each component.
  std::vector<std::pair<BachmanNode, BachmanNode>> arcs;
  /// φ: the node that equals the hyperedge, or `none` for an empty one.
  IdMap<EdgeId, BachmanNode> node_of_edge;
  /// ψ: the smallest node that holds the vertex, or `none` if no hyperedge does.
  IdMap<VertexId, BachmanNode> node_of_vertex;
};

namespace bachman_event {
/// One element of σ, or the first two of a component.
struct Placed {
  PruningStep step;
  /// Where it went.
  BachmanNode node;
  /// If `node` is new and has an arc, the other end of that arc (X in lines 16 and 22); else
  /// `none`.
  BachmanNode grown_from;
};
}  // namespace bachman_event

using BachmanTrace = Trace<bachman_event::Placed>;

/// Requires `prune(graph)`. Throws std::invalid_argument if that is not complete.
BachmanDiagram bachman_diagram(const Hypergraph& graph, const Pruning& pruning,
                               BachmanTrace* trace = nullptr);

/// For each node, those with an arc to it: its smallest supersets.
Lists<BachmanNode, BachmanNode> incoming_arcs(const BachmanDiagram& diagram);

/// 𝕍: for each node, the set of vertices that it stands for, ascending. Linear in the result.
Lists<BachmanNode, VertexId> full_labels(const BachmanDiagram& diagram);

}  // namespace joinlab
