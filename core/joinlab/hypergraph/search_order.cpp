#include "joinlab/hypergraph/search_order.hpp"

namespace joinlab {

// Depth first, since the join tree's search and the pruning also finish one branch before the next.
Renumbered in_search_order(const Hypergraph& graph) {
  Renumbered result;
  auto& vertices = result.former.vertices;
  vertices.reserve(graph.vertex_count());
  result.former.edges.reserve(graph.edge_count());
  Lists<EdgeId, VertexId> members;
  members.reserve(graph.edge_count(), graph.size());
  IdMap<VertexId, VertexId> renamed(graph.vertex_count(), none<VertexId>);
  std::vector<bool> is_met(graph.edge_count());
  std::vector<EdgeId> waiting;
  const auto meet = [&](EdgeId edge) {
    if (is_met[raw(edge)]) return;
    is_met[raw(edge)] = true;
    waiting.push_back(edge);
    __builtin_prefetch(graph.members(edge).data());
  };
  for (const EdgeId start : graph.edges()) {
    if (is_met[raw(start)] || graph.members(start).empty()) continue;
    ++result.components;
    for (meet(start); !waiting.empty(); members.close()) {
      const EdgeId edge = result.former.edges.emplace_back(waiting.back());
      waiting.pop_back();
      const std::size_t first_new = vertices.size();
      for (const VertexId vertex : graph.members(edge)) {
        if (renamed[vertex] == none<VertexId>) {
          renamed[vertex] = id_at<VertexId>(vertices.size());
          vertices.push_back(vertex);
          // The lists lie far apart, and their cache misses should overlap.
          __builtin_prefetch(graph.holders(vertex).data());
        }
        members.push(renamed[vertex]);
      }
      for (const VertexId vertex : std::span(vertices).subspan(first_new)) {
        for (const EdgeId holder : graph.holders(vertex)) meet(holder);
      }
    }
  }
  result.graph = Hypergraph(vertices.size(), std::move(members));
  return result;
}

}  // namespace joinlab
