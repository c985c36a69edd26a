#include "joinlab/alpha/obstruction.hpp"

#include <algorithm>
#include <array>

#include "joinlab/alpha/join_tree.hpp"

namespace joinlab {
namespace {

using Vertices = std::vector<VertexId>;

/// Looks for an obstruction through the last vertex, the apex, of a hypergraph that is acyclic
/// without it.
class ApexSearch {
 public:
  explicit ApexSearch(const Hypergraph& graph)
      : graph_(graph),
        apex_(id_at<VertexId>(graph.vertex_count() - 1)),
        near_(graph.vertex_count()),
        first_holder_(graph.vertex_count(), none<std::uint32_t>) {
    for (const EdgeId edge : graph.holders(apex_)) {
      for (const VertexId vertex : graph.members(edge)) near_[vertex] = true;
    }
    Part others = whole_part(graph);
    others.vertices.pop_back();
    const Hypergraph rest = induced(graph, others);
    order_ = join_tree(rest).value().order;
    for (auto at = static_cast<std::uint32_t>(order_.size()); at-- > 0;) {
      for (const VertexId vertex : rest.members(order_[at])) first_holder_[vertex] = at;
    }
  }

  /// Such a cycle leaves the apex's neighbours for one component of the other vertices, and comes
  /// back to a neighbour that shares no hyperedge with the first.
  std::optional<Part> chordless_cycle() const {
    IdMap<VertexId, bool> seen = near_;
    IdMap<EdgeId, bool> opened(graph_.edge_count());
    for (const VertexId start : graph_.vertices()) {
      if (seen[start]) continue;
      seen[start] = true;
      Vertices component{start};
      Vertices rim;
      for (std::size_t at = 0; at < component.size(); ++at) {
        for (const EdgeId edge : graph_.holders(component[at])) {
          if (opened[edge]) continue;
          opened[edge] = true;
          for (const VertexId vertex : graph_.members(edge)) {
            if (near_[vertex]) rim.push_back(vertex);
            if (!seen[vertex]) component.push_back(vertex);
            seen[vertex] = true;
          }
        }
      }
      if (const auto ends = two_apart(rim)) return cycle_between((*ends)[0], (*ends)[1]);
    }
    return std::nullopt;
  }

  /// Without the apex, such a clique lies in one hyperedge.
  std::optional<Part> uncovered_clique() const {
    for (const EdgeId edge : graph_.edges()) {
      if (graph_.holds(edge, apex_)) continue;
      Vertices clique{apex_};
      for (const VertexId vertex : graph_.members(edge)) {
        if (near_[vertex]) clique.push_back(vertex);
      }
      if (holders_of_all(graph_, clique).empty()) return minimal_clique(clique);
    }
    return std::nullopt;
  }

 private:
  /// In a join tree, the vertex that starts last meets another only if its first holder holds both.
  std::optional<std::array<VertexId, 2>> two_apart(const Vertices& vertices) const {
    if (vertices.empty()) return std::nullopt;
    const VertexId last = *std::max_element(
        vertices.begin(), vertices.end(),
        [&](VertexId a, VertexId b) { return first_holder_[a] < first_holder_[b]; });
    for (const VertexId other : vertices) {
      if (!graph_.holds(order_[first_holder_[last]], other)) return std::array{last, other};
    }
    return std::nullopt;
  }

  /// A shortest path has no chord, and this one avoids the other neighbours of the apex.
  Part cycle_between(VertexId from, VertexId to) const {
    IdMap<VertexId, EdgeId> reached_by(graph_.vertex_count(), none<EdgeId>);
    IdMap<EdgeId, VertexId> opened_by(graph_.edge_count(), none<VertexId>);
    Vertices queue{from};
    for (std::size_t at = 0; reached_by[to] == none<EdgeId>; ++at) {
      for (const EdgeId edge : graph_.holders(queue[at])) {
        if (opened_by[edge] != none<VertexId>) continue;
        opened_by[edge] = queue[at];
        for (const VertexId vertex : graph_.members(edge)) {
          if (reached_by[vertex] != none<EdgeId> || (near_[vertex] && vertex != to)) continue;
          reached_by[vertex] = edge;
          queue.push_back(vertex);
        }
      }
    }
    const auto with_apex = [&](VertexId vertex) {
      return holders_of_all(graph_, Vertices{apex_, vertex}).front();
    };
    Part cycle{{apex_}, {with_apex(to)}};
    for (VertexId vertex = to; vertex != from; vertex = opened_by[reached_by[vertex]]) {
      cycle.vertices.push_back(vertex);
      cycle.edges.push_back(reached_by[vertex]);
    }
    cycle.vertices.push_back(from);
    cycle.edges.push_back(with_apex(from));
    return cycle;
  }

  Part minimal_clique(Vertices clique) const {
    std::vector<EdgeId> covers;
    while (covers.size() < clique.size()) {
      Vertices others = clique;
      std::erase(others, clique[covers.size()]);
      const std::vector<EdgeId> holders = holders_of_all(graph_, others);
      if (holders.empty()) {
        clique = others;
      } else {
        covers.push_back(holders.front());
      }
    }
    return {clique, covers};
  }

  const Hypergraph& graph_;
  VertexId apex_;
  IdMap<VertexId, bool> near_;  // The apex and its neighbours.
  std::vector<EdgeId> order_;
  IdMap<VertexId, std::uint32_t> first_holder_;
};

}  // namespace

std::optional<AlphaObstruction> alpha_obstruction(const Hypergraph& graph) {
  if (is_alpha_acyclic(graph)) return std::nullopt;
  return obstruction_of_cyclic(graph);
}

AlphaObstruction obstruction_of_cyclic(const Hypergraph& graph) {
  // The vertex that first makes it cyclic ends the part, and lies in each of its obstructions.
  const Part part = first_vertices_outside(graph, is_alpha_acyclic);
  const Hypergraph cyclic = induced(graph, part);
  const ApexSearch search(cyclic);
  if (const auto cycle = search.chordless_cycle()) {
    return AlphaObstruction{AlphaObstruction::Kind::chordless_cycle, lift(*cycle, part)};
  }
  return AlphaObstruction{AlphaObstruction::Kind::uncovered_clique,
                          lift(search.uncovered_clique().value(), part)};
}

}  // namespace joinlab
