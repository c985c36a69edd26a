// Breadth-first search of the incidence graph, and what follows from it. O(N).
#pragma once

#include "joinlab/hypergraph/part.hpp"

namespace joinlab {

struct IncidenceSearch {
  /// `none` for a start, and for what was not reached.
  IdMap<EdgeId, VertexId> reached_by;
  IdMap<VertexId, EdgeId> reached_from;
  std::vector<EdgeId> order;

  /// From the start to a hyperedge that was reached. vertices[i] lies in edges[i] and edges[i + 1].
  Part path_to(EdgeId edge) const;
};

/// It never passes through the `avoided` vertices.
IncidenceSearch search_from(const Hypergraph& graph, EdgeId start,
                            std::span<const VertexId> avoided);

/// Each component starts at its lowest hyperedge.
IncidenceSearch search_all(const Hypergraph& graph);

/// Empty hyperedges and vertices in no hyperedge do not count.
std::size_t component_count(const Hypergraph& graph);

}  // namespace joinlab
