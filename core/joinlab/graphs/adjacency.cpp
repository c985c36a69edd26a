#include "joinlab/graphs/adjacency.hpp"

#include <stdexcept>
#include <string>
#include <utility>

namespace joinlab {

Adjacency adjacency_of(const Hypergraph& hypergraph) {
  const auto check = [](std::uint64_t arcs) {
    if (arcs > 2 * most_graph_edges)
      throw std::length_error("The 2-section has more than " + std::to_string(most_graph_edges) +
                              " edges, which is the limit.");
  };
  for (const EdgeId edge : hypergraph.edges()) {
    const std::uint64_t size = hypergraph.members(edge).size();
    check(size * size - size);
  }
  Adjacency unsorted;
  IdMap<VertexId, VertexId> met_by(hypergraph.vertex_count(), none<VertexId>);
  for (const VertexId vertex : hypergraph.vertices()) {
    met_by[vertex] = vertex;
    for (const EdgeId edge : hypergraph.holders(vertex)) {
      for (const VertexId other : hypergraph.members(edge)) {
        if (std::exchange(met_by[other], vertex) != vertex) unsorted.push(other);
      }
    }
    unsorted.close();
    check(unsorted.total());
  }
  // The relation is symmetric, so this only sorts.
  return unsorted.transposed(hypergraph.vertex_count());
}

bool is_graph(const Hypergraph& hypergraph) {
  for (const EdgeId edge : hypergraph.edges()) {
    if (hypergraph.members(edge).size() != 2) return false;
  }
  return hypergraph.size() > 0 && adjacency_of(hypergraph).total() == hypergraph.size();
}

}  // namespace joinlab
