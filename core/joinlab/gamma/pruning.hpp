// γ-acyclicity, by pruning pendants and twins off the incidence graph (Section 5; line 1 of
// Algorithm 4). Expected O(N): twins are found by hashing, and each hit is verified.
#pragma once

#include "joinlab/hypergraph/part.hpp"
#include "joinlab/hypergraph/trace.hpp"

namespace joinlab {

namespace pruning_event {
/// Case (i).
struct TwinVertex {
  VertexId vertex;
  VertexId twin;
};
/// Case (ii).
struct TwinEdge {
  EdgeId edge;
  EdgeId twin;
};
/// Case (iii).
struct PendantVertex {
  VertexId vertex;
  EdgeId holder;
};
/// Case (iv).
struct PendantEdge {
  EdgeId edge;
  VertexId member;
};
/// What remains of a component: x₁ and x₂.
struct LastPair {
  VertexId vertex;
  EdgeId edge;
};
}  // namespace pruning_event

using PruningTrace =
    Trace<pruning_event::TwinVertex, pruning_event::TwinEdge, pruning_event::PendantVertex,
          pruning_event::PendantEdge, pruning_event::LastPair>;
using PruningStep = PruningTrace::value_type;

struct Pruning {
  /// In the order of removal, which is the paper's σ backwards.
  PruningTrace removals;
  /// The part with no pendant and no twin.
  Part stuck;

  /// Whether the hypergraph is γ-acyclic. If not, `gamma_cycle` says why.
  bool complete() const { return stuck.edges.empty(); }
};

Pruning prune(const Hypergraph& graph);

/// The same, but it begins with the removals of `start`. Throws std::invalid_argument for one that
/// does not apply at its turn.
Pruning prune_from(const Hypergraph& graph, const PruningTrace& start);

bool is_gamma_acyclic(const Hypergraph& graph);

}  // namespace joinlab
