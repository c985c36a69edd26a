#include "joinlab/hypergraph/hypergraph.hpp"

#include <algorithm>
#include <iterator>
#include <stdexcept>
#include <string>

namespace joinlab {

Hypergraph::Hypergraph(std::size_t vertex_count, const Lists<EdgeId, VertexId>& members) {
  holders_ = Lists<VertexId, EdgeId>::grouped(vertex_count, [&](auto emit) {
    IdMap<VertexId, EdgeId> latest_holder(vertex_count, none<EdgeId>);
    for (const EdgeId edge : members.ids()) {
      for (const VertexId vertex : members[edge]) {
        if (raw(vertex) >= vertex_count) {
          throw std::invalid_argument("hyperedge " + std::to_string(raw(edge)) + " holds vertex " +
                                      std::to_string(raw(vertex)) + ", but there are only " +
                                      std::to_string(vertex_count) + " vertices");
        }
        if (latest_holder[vertex] != edge) emit(vertex, edge);
        latest_holder[vertex] = edge;
      }
    }
  });
  members_ = holders_.transposed(members.size());
}

Hypergraph Hypergraph::of(const std::vector<std::vector<std::uint32_t>>& hyperedges) {
  Lists<EdgeId, VertexId> members;
  std::size_t vertex_count = 0;
  for (const auto& hyperedge : hyperedges) {
    for (const std::uint32_t vertex : hyperedge) {
      members.push(VertexId{vertex});
      vertex_count = std::max(vertex_count, std::size_t{vertex} + 1);
    }
    members.close();
  }
  return {vertex_count, members};
}

bool Hypergraph::holds(EdgeId edge, VertexId vertex) const {
  return std::binary_search(members(edge).begin(), members(edge).end(), vertex);
}

std::vector<VertexId> intersection(const Hypergraph& graph, EdgeId first, EdgeId second) {
  const auto left = graph.members(first);
  const auto right = graph.members(second);
  std::vector<VertexId> shared;
  std::set_intersection(left.begin(), left.end(), right.begin(), right.end(),
                        std::back_inserter(shared));
  return shared;
}

VertexId rarest(const Hypergraph& graph, std::span<const VertexId> vertices) {
  return *std::min_element(vertices.begin(), vertices.end(), [&](VertexId a, VertexId b) {
    return graph.holders(a).size() < graph.holders(b).size();
  });
}

std::vector<EdgeId> holders_of_all(const Hypergraph& graph, std::span<const VertexId> vertices) {
  std::vector<EdgeId> found;
  for (const EdgeId edge : graph.holders(rarest(graph, vertices))) {
    const auto held = [&](VertexId vertex) { return graph.holds(edge, vertex); };
    if (std::all_of(vertices.begin(), vertices.end(), held)) found.push_back(edge);
  }
  return found;
}

}  // namespace joinlab
