#include "joinlab/alpha/cyclic_core.hpp"

#include "joinlab/alpha/join_tree.hpp"

namespace joinlab {

GyoResult ears_and_core(const Hypergraph& graph) {
  if (std::optional<JoinForest> forest = join_tree(graph)) return {{}, std::move(*forest)};
  std::uint64_t tests = 0;
  for (const EdgeId edge : graph.edges()) {
    if (!graph.members(edge).empty())
      tests += graph.holders(rarest(graph, graph.members(edge))).size();
  }
  return tests > 2'000'000 + std::uint64_t{20} * graph.size() ? lone_vertices_aside(graph)
                                                              : gyo_reduction(graph);
}

GyoResult lone_vertices_aside(const Hypergraph& graph) {
  GyoResult result{analysed_part(graph)};
  std::erase_if(result.stuck.vertices,
                [&](VertexId vertex) { return graph.holders(vertex).size() == 1; });
  result.forest = {IdMap<EdgeId, EdgeId>(graph.edge_count(), none<EdgeId>), result.stuck.edges};
  return result;
}

}  // namespace joinlab
