// The Sperner test for acyclic hypergraphs (Section 3.3): if one hyperedge lies in another, then
// one lies in its neighbour on the join tree, and is as large as their separator. O(N).
#pragma once

#include <optional>

#include "joinlab/alpha/rehang.hpp"

namespace joinlab {

namespace sperner_event {
struct Compared {
  EdgeId child;
  EdgeId parent;
  std::uint32_t separator_size;
};
}  // namespace sperner_event

using SpernerTrace = Trace<sperner_event::Compared>;

/// Two hyperedges as (subset, superset), or nothing for a Sperner family. Requires `rehang` of the
/// hypergraph.
std::optional<EdgePair> find_subset_pair(const Hypergraph& graph, const Rehung& tree,
                                         SpernerTrace* trace = nullptr);

}  // namespace joinlab
