#include "joinlab/alpha/obstruction.hpp"

#include <algorithm>
#include <array>

#include "joinlab/alpha/join_tree.hpp"
#include "joinlab/alpha/rehang.hpp"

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

  /// Without the apex, such a clique lies in one hyperedge. Requires that there is no chordless
  /// cycle. It takes the first such hyperedge, unless looking at them in turn takes too long.
  Part uncovered_clique() const {
    std::uint64_t steps = 0;
    for (const EdgeId edge : graph_.edges()) {
      if (graph_.holds(edge, apex_)) continue;
      const Vertices clique = clique_in(edge);
      steps += std::uint64_t{clique.size()} * graph_.holders(rarest(graph_, clique)).size();
      if (steps > 1'000'000 + graph_.size()) break;
      if (holders_of_all(graph_, clique).empty()) return minimal_clique(clique);
    }
    return minimal_clique(clique_in(largest_uncovered()));
  }

 private:
  /// The apex, and its neighbours in a hyperedge that lacks it.
  Vertices clique_in(EdgeId edge) const {
    Vertices clique{apex_};
    for (const VertexId vertex : graph_.members(edge)) {
      if (near_[vertex]) clique.push_back(vertex);
    }
    return clique;
  }

  /// Cut down to the apex's neighbours, the hyperedges still have a join forest. Holders of the
  /// apex are marked as covered, and a mark passes along a tree edge to a subset. The largest
  /// unmarked hyperedge E is not covered: if E lay in a holder of the apex, it would lie in all
  /// hyperedges on the tree path from there, and the first unmarked one of those would be larger
  /// than E.
  EdgeId largest_uncovered() const {
    Part neighbours = whole_part(graph_);
    std::erase_if(neighbours.vertices,
                  [&](VertexId vertex) { return !near_[vertex] || vertex == apex_; });
    const Hypergraph cut = induced(graph_, neighbours);
    const auto [forest, separators] = rehang_to_lists(cut, join_tree(cut).value());
    IdMap<EdgeId, std::size_t> uncovered_size(cut.edge_count());
    for (const EdgeId edge : cut.edges())
      uncovered_size[edge] = graph_.holds(edge, apex_) ? 0 : cut.members(edge).size();
    const auto pass_on = [&](EdgeId from, EdgeId to, std::size_t shared) {
      if (uncovered_size[from] == 0 && uncovered_size[to] == shared) uncovered_size[to] = 0;
    };
    for (auto edge = forest.order.rbegin(); edge != forest.order.rend(); ++edge) {
      if (!forest.is_root(*edge)) pass_on(*edge, forest.parent[*edge], separators[*edge].size());
    }
    for (const auto& [child, parent] : forest.edges())
      pass_on(parent, child, separators[child].size());
    return id_at<EdgeId>(static_cast<std::size_t>(
        std::max_element(uncovered_size.begin(), uncovered_size.end()) - uncovered_size.begin()));
  }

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

  /// A vertex stays if a hyperedge holds all the others.
  Part minimal_clique(const Vertices& clique) const {
    IdMap<EdgeId, std::size_t> held(graph_.edge_count());
    for (const VertexId vertex : clique) {
      for (const EdgeId edge : graph_.holders(vertex)) ++held[edge];
    }
    // How many hyperedges hold so many of the remaining vertices.
    std::vector<std::size_t> holding(clique.size() + 1);
    for (const std::size_t count : held) ++holding[count];
    const auto shift = [&](VertexId vertex, bool in) {
      for (const EdgeId edge : graph_.holders(vertex)) {
        --holding[held[edge]];
        ++holding[in ? ++held[edge] : --held[edge]];
      }
    };
    Part minimal;
    for (std::size_t at = 0; at < clique.size(); ++at) {
      const std::size_t others = minimal.vertices.size() + clique.size() - at - 1;
      shift(clique[at], false);
      if (holding[others] == 0) continue;
      const auto holders =
          graph_.holders(minimal.vertices.empty() ? clique.back() : minimal.vertices.back());
      minimal.edges.push_back(*std::find_if(holders.begin(), holders.end(),
                                            [&](EdgeId edge) { return held[edge] == others; }));
      minimal.vertices.push_back(clique[at]);
      shift(clique[at], true);
    }
    return minimal;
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
                          lift(search.uncovered_clique(), part)};
}

}  // namespace joinlab
