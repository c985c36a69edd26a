// Interval hypergraphs: those with a join tree that is a path (Section 6). Recognition follows
// Habib, McConnell, Paul and Viennot (Theor. Comput. Sci. 234, 2000). They order the maximal
// cliques of a graph; we order all hyperedges, as if each had a vertex of its own. O(N).
#pragma once

#include <optional>

#include "joinlab/hypergraph/part.hpp"
#include "joinlab/hypergraph/trace.hpp"

namespace joinlab {

/// The non-empty hyperedges, so that the holders of each vertex stand together. Components follow
/// each other.
struct JoinPath {
  std::vector<EdgeId> order;
};

namespace path_event {
/// No vertex forces anything, so the hyperedge goes to the end of its class.
struct Isolated {
  EdgeId edge;
};
/// Its holders lie in several classes, and close up within the first and the last.
struct Gathered {
  VertexId vertex;
};
/// In the final order, its holders do not stand together: there is no join path.
struct Broken {
  VertexId vertex;
};
}  // namespace path_event

using PathTrace = Trace<path_event::Isolated, path_event::Gathered, path_event::Broken>;

std::optional<JoinPath> join_path(const Hypergraph& graph, PathTrace* trace = nullptr);

bool is_interval(const Hypergraph& graph);

/// A part with no join path that gets one if any vertex or hyperedge is dropped, or nothing for an
/// interval hypergraph. O(N log² N). `few` is as in `minimal_cycle`, and a larger one takes longer.
std::optional<Part> interval_obstruction(const Hypergraph& graph, std::size_t few = few_nodes);

}  // namespace joinlab
