#include "joinlab/alpha/pair_witness.hpp"

#include <algorithm>
#include <stdexcept>

#include "joinlab/hypergraph/incidence_search.hpp"

namespace joinlab {

PairWitness explain_pair(const Hypergraph& graph, const JoinForest& forest, EdgeId first,
                         EdgeId second) {
  if (first == second || std::max(raw(first), raw(second)) >= graph.edge_count()) {
    throw std::invalid_argument("a pair needs two different hyperedges");
  }
  const std::vector<VertexId> shared = intersection(graph, first, second);
  if (shared.empty()) return Disjoint{};
  const IncidenceSearch search = search_from(graph, first, shared);
  if (search.reached_by[second] != none<VertexId>) return Detour{search.path_to(second)};

  // Each separator on the tree path holds the intersection. With no detour, one holds no more.
  std::vector<EdgePair> edges = forest.edges();
  const JoinForest from_first = rooted_forest(graph, edges, first);
  EdgeId lower = second;
  while (intersection(graph, lower, from_first.parent[lower]).size() > shared.size()) {
    lower = from_first.parent[lower];
  }
  const EdgeId upper = from_first.parent[lower];
  const EdgePair cut =
      forest.parent[lower] == upper ? EdgePair{lower, upper} : EdgePair{upper, lower};
  std::replace(edges.begin(), edges.end(), cut, EdgePair{first, second});
  EdgeId root = first;
  while (!forest.is_root(root)) root = forest.parent[root];
  return rooted_forest(graph, edges, root);
}

}  // namespace joinlab
