#include "joinlab/graphs/cliques.hpp"

#include <stdexcept>

#include "joinlab/graphs/weight_queue.hpp"

namespace joinlab {
namespace {

class CardinalitySearch {
 public:
  template <class Observer>
  CardinalitySearch(const Adjacency& graph, Observer report)
      : graph_(graph), turn_(graph.size()), latest_(graph.size(), none<VertexId>) {
    WeightQueue waiting(graph.size());
    for (const std::uint32_t at : IdRange<std::uint32_t>(graph.size())) {
      const VertexId vertex = waiting.take_heaviest();
      report(clique_event::Visited{vertex, waiting.weight(vertex)});
      turn_[vertex] = at;
      order_.push_back(vertex);
      for (const VertexId next : graph[vertex]) {
        if (waiting.is_taken(next)) continue;
        waiting.raise(next);
        latest_[next] = vertex;
      }
    }
  }

  /// The first vertex whose earlier neighbours are no clique. Up to that one it is enough to see
  /// that the latest of them is adjacent to the others.
  std::optional<clique_event::Broken> first_break() const {
    const auto followers = Adjacency::grouped(graph_.size(), [&](auto emit) {
      for (const VertexId vertex : order_) {
        if (latest_[vertex] != none<VertexId>) emit(latest_[vertex], vertex);
      }
    });
    std::optional<clique_event::Broken> first;
    IdMap<VertexId, VertexId> next_to(graph_.size(), none<VertexId>);
    for (const VertexId latest : order_) {
      for (const VertexId other : graph_[latest]) next_to[other] = latest;
      for (const VertexId vertex : followers[latest]) {
        for (const VertexId other : graph_[vertex]) {
          if (is_before(other, latest) && next_to[other] != latest &&
              (!first || is_before(vertex, first->vertex)))
            first = {vertex, latest, other};
        }
      }
    }
    return first;
  }

  /// Requires that there is no break.
  Elimination backwards() const {
    Elimination elimination{{order_.rbegin(), order_.rend()}, {}};
    elimination.neighbours.reserve(graph_.size(), graph_.total() / 2);
    for (const VertexId vertex : elimination.order) {
      for (const VertexId other : graph_[vertex]) {
        if (is_before(other, vertex)) elimination.neighbours.push(other);
      }
      elimination.neighbours.close();
    }
    return elimination;
  }

  /// The graph before the apex is chordal, so a cycle leaves the apex's neighbours for one
  /// component of the other earlier vertices, and comes back to one that the first does not see.
  ChordlessCycle cycle_through(VertexId apex) const {
    IdMap<VertexId, bool> is_near(graph_.size());
    for (const VertexId other : graph_[apex]) is_near[other] = true;
    IdMap<VertexId, bool> is_seen = is_near;
    for (const VertexId start : order_) {
      if (start == apex) break;
      if (is_seen[start]) continue;
      is_seen[start] = true;
      std::vector<VertexId> component{start};
      std::vector<VertexId> rim;
      for (std::size_t at = 0; at < component.size(); ++at) {
        for (const VertexId next : graph_[component[at]]) {
          if (!is_before(next, apex)) continue;
          if (is_near[next]) rim.push_back(next);
          if (!is_seen[next]) component.push_back(next);
          is_seen[next] = true;
        }
      }
      const auto last = std::max_element(rim.begin(), rim.end(),
                                         [&](VertexId a, VertexId b) { return is_before(a, b); });
      for (const VertexId other : rim) {
        if (other != *last && !are_adjacent(graph_, *last, other))
          return closed_at(apex, {*last, other}, is_near);
      }
    }
    throw std::logic_error("The search broke off where there is no chordless cycle.");
  }

 private:
  bool is_before(VertexId first, VertexId second) const { return turn_[first] < turn_[second]; }

  /// A shortest path has no chord, and this one avoids the apex and its other neighbours.
  ChordlessCycle closed_at(VertexId apex, VertexPair ends,
                           const IdMap<VertexId, bool>& is_near) const {
    IdMap<VertexId, VertexId> reached_from(graph_.size(), none<VertexId>);
    reached_from[apex] = reached_from[ends.first] = apex;
    std::vector<VertexId> queue{ends.first};
    for (std::size_t at = 0; reached_from[ends.second] == none<VertexId>; ++at) {
      for (const VertexId next : graph_[queue[at]]) {
        if (reached_from[next] != none<VertexId> || (is_near[next] && next != ends.second))
          continue;
        reached_from[next] = queue[at];
        queue.push_back(next);
      }
    }
    std::vector<VertexId> ring{apex};
    for (VertexId vertex = ends.second; vertex != apex; vertex = reached_from[vertex])
      ring.push_back(vertex);
    std::rotate(ring.begin(), std::min_element(ring.begin(), ring.end()), ring.end());
    if (ring.back() < ring[1]) std::reverse(ring.begin() + 1, ring.end());
    return {ring};
  }

  const Adjacency& graph_;
  std::vector<VertexId> order_;
  IdMap<VertexId, std::uint32_t> turn_;
  /// Of a vertex's neighbours that were visited before it.
  IdMap<VertexId, VertexId> latest_;
};

}  // namespace

std::variant<Decomposition, ChordlessCycle> maximal_cliques(const Adjacency& graph,
                                                            CliqueTrace* trace) {
  const CardinalitySearch search =
      observed(trace, [&](auto report) { return CardinalitySearch(graph, report); });
  const std::optional<clique_event::Broken> broken = search.first_break();
  if (!broken) return maximal_bags(search.backwards());
  if (trace != nullptr) trace->emplace_back(*broken);
  return search.cycle_through(broken->vertex);
}

std::optional<Elimination> perfect_elimination(const Adjacency& graph) {
  const CardinalitySearch search(graph, Silent{});
  if (search.first_break()) return std::nullopt;
  return search.backwards();
}

}  // namespace joinlab
