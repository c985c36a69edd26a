// Algorithm 1 (Section 3.2): hangs each hyperedge under its highest possible ancestor, and gives
// the separator hypergraph on the way. O(N).
#pragma once

#include "joinlab/alpha/join_forest.hpp"
#include "joinlab/hypergraph/trace.hpp"

namespace joinlab {

/// Positions in σ count from 0 here, and from 1 in the paper.
namespace rehang_event {
/// Line 1.
struct Numbered {
  EdgeId edge;
  std::uint32_t position;
};
/// Line 2: λ(vertex) is the position of `holder`.
struct FirstHeld {
  VertexId vertex;
  EdgeId holder;
};
/// Line 4, once for each vertex of the up-separator.
struct Separates {
  EdgeId edge;
  VertexId vertex;
};
/// Line 5. `decider` is a vertex of the up-separator with the largest λ.
struct Hung {
  EdgeId edge;
  EdgeId old_parent;
  EdgeId new_parent;
  VertexId decider;
};
}  // namespace rehang_event

using RehangTrace = Trace<rehang_event::Numbered, rehang_event::FirstHeld, rehang_event::Separates,
                          rehang_event::Hung>;

template <class Separators>
struct RehungWith {
  /// T′. Its `order` is σ, the pre-order of the given forest.
  JoinForest forest;
  /// 𝒮(H). Hyperedge i is the up-separator of hyperedge i, so it is empty for a root.
  Separators separators;
};
using Rehung = RehungWith<Hypergraph>;
using RehungLists = RehungWith<Lists<EdgeId, VertexId>>;

/// Requires a join forest of `graph`.
Rehung rehang(const Hypergraph& graph, const JoinForest& forest, RehangTrace* trace = nullptr);

/// The same, but it saves the time and memory of finding each vertex's separators.
RehungLists rehang_to_lists(const Hypergraph& graph, const JoinForest& forest);

}  // namespace joinlab
