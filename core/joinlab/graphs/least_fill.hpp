// A tree decomposition by elimination: the vertex that lacks the fewest edges among its neighbours
// goes first, and they are filled in. It is a heuristic, and exact on chordal graphs (Bodlaender
// and Koster, Inf. Comput. 208, 2010). One try takes O(n w³ + f Δ log n) for the width w, f filled
// edges and the largest degree Δ that arises.
#pragma once

#include "joinlab/graphs/decomposition.hpp"
#include "joinlab/graphs/progress.hpp"
#include "joinlab/hypergraph/trace.hpp"

namespace joinlab {

namespace fill_event {
struct Chosen {
  VertexId vertex;
  std::uint32_t neighbours;
  /// How many pairs of them are not adjacent.
  std::uint32_t missing;
};
struct Filled {
  VertexId first;
  VertexId second;
};
}  // namespace fill_event

using FillTrace = Trace<fill_event::Chosen, fill_event::Filled>;

/// The narrowest of up to 100 tries that break ties in different ways. A large graph gets fewer,
/// and a try that reaches `enough` is the last. The result depends on the arguments alone. The
/// vertices of `start` go first, whatever they cost. Throws std::invalid_argument if one of those
/// is unknown or repeated.
Elimination least_fill(const Adjacency& graph, std::size_t enough = 0,
                       std::span<const VertexId> start = {}, FillTrace* trace = nullptr,
                       const Progress& progress = {});

}  // namespace joinlab
