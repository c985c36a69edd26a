#include "joinlab/gamma/berge.hpp"

#include <algorithm>

#include "joinlab/hypergraph/incidence_search.hpp"

namespace joinlab {
namespace {

/// The paths from two hyperedges up to where they meet, closed by a vertex that lies in both.
Part close_cycle(const IncidenceSearch& search, EdgeId first, VertexId shared) {
  Part down = search.path_to(search.reached_from[shared]);
  const Part other = search.path_to(first);
  const auto fork =
      std::mismatch(down.edges.begin(), down.edges.end(), other.edges.begin(), other.edges.end());
  const auto common = fork.first - down.edges.begin();
  // The paths may part at a vertex, and then the hyperedge above it is not on the cycle.
  const bool at_vertex = fork.first != down.edges.end() && fork.second != other.edges.end() &&
                         down.vertices[common - 1] == other.vertices[common - 1];
  const auto skipped = at_vertex ? common : common - 1;
  Part cycle{{down.vertices.begin() + skipped, down.vertices.end()},
             {down.edges.begin() + skipped, down.edges.end()}};
  cycle.vertices.push_back(shared);
  for (auto at = static_cast<std::ptrdiff_t>(other.edges.size()); at-- > common;) {
    cycle.edges.push_back(other.edges[at]);
    cycle.vertices.push_back(other.vertices[at - 1]);
  }
  return cycle;
}

}  // namespace

std::variant<Pruning, Part> berge_test(const Hypergraph& graph) {
  const IncidenceSearch search = search_all(graph);
  for (const EdgeId edge : search.order) {
    for (const VertexId vertex : graph.members(edge)) {
      const bool in_forest =
          search.reached_from[vertex] == edge || search.reached_by[edge] == vertex;
      if (!in_forest) return close_cycle(search, edge, vertex);
    }
  }

  Pruning pruning;
  pruning.removals.reserve(graph.size());
  for (auto edge = search.order.rbegin(); edge != search.order.rend(); ++edge) {
    const bool is_root = search.reached_by[*edge] == none<VertexId>;
    const VertexId last = is_root ? graph.members(*edge).front() : search.reached_by[*edge];
    for (const VertexId vertex : graph.members(*edge)) {
      if (vertex != last)
        pruning.removals.emplace_back(pruning_event::PendantVertex{vertex, *edge});
    }
    pruning.removals.push_back(is_root ? PruningStep(pruning_event::LastPair{last, *edge})
                                       : pruning_event::PendantEdge{*edge, last});
  }
  return pruning;
}

bool is_berge_acyclic(const Hypergraph& graph) {
  return graph.size() + component_count(graph) == analysed_part(graph).size();
}

}  // namespace joinlab
