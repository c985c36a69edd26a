// The reduction of Graham, and of Yu and Özsoyoğlu: drop vertices that lie in one hyperedge, and
// hyperedges that lie in another. It empties exactly the α-acyclic hypergraphs. O(N²m log n) at
// worst; `join_tree` is the linear test.
#pragma once

#include "joinlab/alpha/join_forest.hpp"
#include "joinlab/hypergraph/part.hpp"
#include "joinlab/hypergraph/trace.hpp"

namespace joinlab {

namespace gyo_event {
struct LoneVertex {
  VertexId vertex;
  EdgeId holder;
};
/// What remains of `edge` lies in `into`, which is `none` if nothing remains.
struct Absorbed {
  EdgeId edge;
  EdgeId into;
};
}  // namespace gyo_event

using GyoTrace = Trace<gyo_event::LoneVertex, gyo_event::Absorbed>;

struct GyoResult {
  /// Where no rule applies. It is the same for every order of the rules, but for equal hyperedges.
  Part stuck;
  /// Each hyperedge under the one that absorbed it. A join forest if nothing is stuck.
  JoinForest forest;
};

GyoResult gyo_reduction(const Hypergraph& graph, GyoTrace* trace = nullptr);

/// The same, but it makes the moves of `start` first. Throws std::invalid_argument for one that no
/// rule allows.
GyoResult gyo_reduction_from(const Hypergraph& graph, const GyoTrace& start,
                             GyoTrace* trace = nullptr);

}  // namespace joinlab
