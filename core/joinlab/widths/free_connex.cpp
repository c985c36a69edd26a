#include "joinlab/widths/free_connex.hpp"

#include <algorithm>

#include "joinlab/alpha/gyo.hpp"
#include "joinlab/alpha/join_tree.hpp"

namespace joinlab {

Hypergraph with_head(const Hypergraph& graph, std::span<const VertexId> head) {
  Lists<EdgeId, VertexId> members = graph.all_members();
  members.add(head);
  return {graph.vertex_count(), std::move(members)};
}

FreeConnex free_connex(const Hypergraph& graph, std::span<const VertexId> head) {
  FreeConnex result{join_tree(graph)};
  if (!result.body_forest) return {.obstruction = obstruction_of_cyclic(graph)};
  const Hypergraph extended = with_head(graph, head);
  result.head_forest = join_tree(extended);
  if (!result.head_forest) result.obstruction = obstruction_of_cyclic(extended);
  return result;
}

std::vector<VertexId> vertices_to_join(const Hypergraph& graph, std::span<const VertexId> head) {
  std::vector<VertexId> kept = gyo_reduction(with_head(graph, head)).stuck.vertices;
  kept.insert(kept.end(), head.begin(), head.end());
  std::sort(kept.begin(), kept.end());
  kept.erase(std::unique(kept.begin(), kept.end()), kept.end());
  return kept;
}

}  // namespace joinlab
