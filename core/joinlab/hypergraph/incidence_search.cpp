#include "joinlab/hypergraph/incidence_search.hpp"

#include <algorithm>

namespace joinlab {
namespace {

class Searcher {
 public:
  Searcher(const Hypergraph& graph, std::span<const VertexId> avoided)
      : result{IdMap<EdgeId, VertexId>(graph.edge_count(), none<VertexId>),
               IdMap<VertexId, EdgeId>(graph.vertex_count(), none<EdgeId>),
               {}},
        graph_(graph),
        seen_edge_(graph.edge_count()),
        seen_vertex_(graph.vertex_count()) {
    result.order.reserve(graph.edge_count());
    for (const VertexId vertex : avoided) seen_vertex_[vertex] = true;
  }

  void grow(EdgeId start) {
    if (graph_.members(start).empty()) return;
    std::size_t next = result.order.size();
    for (reach(start, none<VertexId>); next < result.order.size(); ++next) {
      const EdgeId edge = result.order[next];
      for (const VertexId vertex : graph_.members(edge)) {
        if (seen_vertex_[vertex]) continue;
        seen_vertex_[vertex] = true;
        result.reached_from[vertex] = edge;
        for (const EdgeId holder : graph_.holders(vertex)) reach(holder, vertex);
      }
    }
  }

  IncidenceSearch result;

 private:
  void reach(EdgeId edge, VertexId by) {
    if (seen_edge_[edge]) return;
    seen_edge_[edge] = true;
    result.reached_by[edge] = by;
    result.order.push_back(edge);
  }

  const Hypergraph& graph_;
  IdMap<EdgeId, bool> seen_edge_;
  IdMap<VertexId, bool> seen_vertex_;
};

}  // namespace

Part IncidenceSearch::path_to(EdgeId edge) const {
  Part path{{}, {edge}};
  while (reached_by[path.edges.back()] != none<VertexId>) {
    path.vertices.push_back(reached_by[path.edges.back()]);
    path.edges.push_back(reached_from[path.vertices.back()]);
  }
  std::reverse(path.vertices.begin(), path.vertices.end());
  std::reverse(path.edges.begin(), path.edges.end());
  return path;
}

IncidenceSearch search_from(const Hypergraph& graph, EdgeId start,
                            std::span<const VertexId> avoided) {
  Searcher searcher(graph, avoided);
  searcher.grow(start);
  return std::move(searcher.result);
}

IncidenceSearch search_all(const Hypergraph& graph) {
  Searcher searcher(graph, {});
  for (const EdgeId edge : graph.edges()) searcher.grow(edge);
  return std::move(searcher.result);
}

std::size_t component_count(const Hypergraph& graph) {
  const IncidenceSearch search = search_all(graph);
  const auto is_start = [&](EdgeId edge) { return search.reached_by[edge] == none<VertexId>; };
  return static_cast<std::size_t>(
      std::count_if(search.order.begin(), search.order.end(), is_start));
}

}  // namespace joinlab
