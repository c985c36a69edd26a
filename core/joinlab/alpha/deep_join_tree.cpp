#include "joinlab/alpha/deep_join_tree.hpp"

namespace joinlab {

JoinForest deep_join_tree(const Hypergraph& graph, const JoinForest& forest) {
  JoinForest deep = forest;
  // Roots have depth 1, so hyperedges that are not placed yet never win.
  IdMap<EdgeId, std::uint32_t> depth(graph.edge_count(), 0);
  for (const EdgeId edge : forest.order) {
    if (forest.is_root(edge)) {
      depth[edge] = 1;
      continue;
    }
    EdgeId& parent = deep.parent[edge];
    for (const EdgeId holder : holders_of_all(graph, intersection(graph, edge, parent))) {
      if (depth[holder] > depth[parent]) parent = holder;
    }
    depth[edge] = depth[parent] + 1;
  }
  return deep;
}

}  // namespace joinlab
