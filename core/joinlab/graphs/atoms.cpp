#include "joinlab/graphs/atoms.hpp"

#include "joinlab/graphs/cliques.hpp"
#include "joinlab/graphs/weight_queue.hpp"

namespace joinlab {
namespace {

/// A vertex's visited neighbours in the triangulation. They are kept only while they are a clique
/// of the graph, so the fill takes no memory.
struct EarlierNeighbours {
  std::vector<VertexId> clique;
  VertexPair apart{none<VertexId>, none<VertexId>};

  bool is_clique() const { return apart.first == none<VertexId>; }
};

template <class Observer>
class AtomSearch {
 public:
  AtomSearch(const Adjacency& graph, Observer report)
      : graph_(graph),
        report_(report),
        is_chordal_(perfect_elimination(graph).has_value()),
        waiting_(graph.size()),
        earlier_(graph.size()),
        next_to_(graph.size(), none<VertexId>),
        reached_at_(graph.size()),
        next_in_level_(graph.size()) {}

  Decomposition run(const Progress& progress) {
    std::vector<VertexId> with_separator;
    std::uint32_t weight_before = 0;
    for (turn_ = 1; turn_ <= graph_.size(); ++turn_) {
      const VertexId vertex = waiting_.take_heaviest();
      const std::uint32_t weight = waiting_.weight(vertex);
      const bool has_separator = weight <= std::exchange(weight_before, weight);
      report_(atom_event::Visited{vertex, weight, has_separator});
      if (has_separator) with_separator.push_back(vertex);
      visit(vertex);
      if (progress) progress(turn_, graph_.size());
    }
    std::reverse(with_separator.begin(), with_separator.end());
    return split_at(with_separator);
  }

 private:
  void visit(VertexId vertex) {
    reached_at_[vertex] = none<std::uint32_t>;
    weighty_ -= waiting_.weight(vertex) > 0 ? 1 : 0;
    raised_.clear();
    for (const VertexId next : graph_[vertex]) {
      next_to_[next] = vertex;
      if (!waiting_.is_taken(next)) raised_.push_back(next);
    }
    if (!is_chordal_) follow_lighter_paths(vertex);
    for (const VertexId other : raised_) {
      weighty_ += waiting_.weight(other) == 0 ? 1 : 0;
      waiting_.raise(other);
      note(vertex, earlier_[other]);
    }
  }

  /// Raises each vertex that a path of lighter ones leads to. Level j holds those that a path with
  /// no weight above j reaches.
  void follow_lighter_paths(VertexId vertex) {
    const std::uint32_t heaviest = waiting_.weight(vertex);
    levels_.resize(std::max<std::size_t>(levels_.size(), heaviest + 1));
    // A vertex of weight 0 is raised only as a neighbour, so the search ends with the others.
    std::size_t unreached = weighty_;
    const auto reach = [&](VertexId other, std::uint32_t level) {
      reached_at_[other] = turn_;
      unreached -= waiting_.weight(other) > 0 ? 1 : 0;
      Level& own = levels_[std::max(level, waiting_.weight(other))];
      (own.first == none<VertexId> ? own.first : next_in_level_[own.last]) = other;
      own.last = other;
      next_in_level_[other] = none<VertexId>;
    };
    for (const VertexId next : raised_) reach(next, 0);
    for (std::uint32_t level = 0; level <= heaviest; ++level) {
      for (VertexId at = levels_[level].first; unreached > 0 && at != none<VertexId>;
           at = next_in_level_[at]) {
        for (const VertexId next : graph_[at]) {
          if (reached_at_[next] >= turn_) continue;
          reach(next, level);
          if (waiting_.weight(next) <= level) continue;
          raised_.push_back(next);
          report_(atom_event::Filled{vertex, next});
        }
      }
      levels_[level] = {};
    }
  }

  void note(VertexId visited, EarlierNeighbours& earlier) const {
    if (!earlier.is_clique()) return;
    const auto is_apart = [&](VertexId other) { return next_to_[other] != visited; };
    auto& clique = earlier.clique;
    const auto apart =
        is_chordal_ ? clique.end() : std::find_if(clique.begin(), clique.end(), is_apart);
    if (apart == clique.end()) return clique.push_back(visited);
    earlier = {{}, {*apart, visited}};
  }

  Decomposition split_at(const std::vector<VertexId>& candidates) {
    Lists<EdgeId, VertexId> members;
    std::vector<VertexId> splitters;
    IdMap<VertexId, EdgeId> falls_with(graph_.size(), none<EdgeId>);
    for (const VertexId vertex : candidates) {
      const EarlierNeighbours& separator = earlier_[vertex];
      if (!separator.is_clique()) {
        report_(atom_event::Passed{vertex, separator.apart.first, separator.apart.second});
        continue;
      }
      const auto atom = id_at<EdgeId>(members.size());
      for (const VertexId other : separator.clique) falls_with[other] = atom;
      std::vector<VertexId> side{vertex};
      falls_with[vertex] = atom;
      for (std::size_t at = 0; at < side.size(); ++at) {
        for (const VertexId next : graph_[side[at]]) {
          if (falls_with[next] != none<EdgeId>) continue;
          falls_with[next] = atom;
          side.push_back(next);
        }
      }
      // The separator was marked only to hold the walk back. It stays in the graph.
      for (const VertexId other : separator.clique) {
        falls_with[other] = none<EdgeId>;
        members.push(other);
      }
      members.add(side);
      splitters.push_back(vertex);
      report_(atom_event::Split{vertex, atom});
    }
    JoinForest forest;
    for (const VertexId vertex : splitters) {
      // The first atom to take a vertex of a clique away holds all of it.
      EdgeId parent = none<EdgeId>;
      for (const VertexId other : earlier_[vertex].clique)
        parent = std::min(parent, falls_with[other]);
      forest.order.push_back(forest.parent.add(parent));
    }
    std::reverse(forest.order.begin(), forest.order.end());
    return {{graph_.size(), std::move(members)}, std::move(forest)};
  }

  const Adjacency& graph_;
  Observer report_;
  /// Then it is its own triangulation, and each separator is a clique.
  bool is_chordal_;
  WeightQueue waiting_;
  /// How many waiting vertices weigh more than 0.
  std::size_t weighty_ = 0;
  IdMap<VertexId, EarlierNeighbours> earlier_;
  IdMap<VertexId, VertexId> next_to_;
  std::uint32_t turn_ = 0;
  /// The latest turn whose search came by. A visited vertex counts as reached for good.
  IdMap<VertexId, std::uint32_t> reached_at_;
  std::vector<VertexId> raised_;
  /// A linked queue for each level. Arrays would each keep the room of their longest turn.
  struct Level {
    VertexId first = none<VertexId>;
    VertexId last = none<VertexId>;
  };
  std::vector<Level> levels_;
  IdMap<VertexId, VertexId> next_in_level_;
};

}  // namespace

Decomposition atoms(const Adjacency& graph, AtomTrace* trace, const Progress& progress) {
  return observed(trace, [&](auto report) { return AtomSearch(graph, report).run(progress); });
}

}  // namespace joinlab
