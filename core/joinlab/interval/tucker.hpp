// Why a β-acyclic hypergraph has no join path. Its minimal parts without one were listed by Tucker
// (J. Comb. Theory B 12, 1972). All that have over six hyperedges consist of one or two hub
// vertices, a path of hyperedges of which all but the two ends hold every hub, and a further
// hyperedge that holds the hubs and nothing of the path.
#pragma once

#include "joinlab/hypergraph/part.hpp"

namespace joinlab {

/// A part with no join path that gets one if any vertex or hyperedge is dropped. Requires a
/// β-acyclic hypergraph with no join path. O(N log N). Within the first `few` nodes of a
/// breadth-first walk, it is the part that `minimal_part_outside` finds.
Part tucker_part(const Hypergraph& graph, std::size_t few = few_nodes);

}  // namespace joinlab
