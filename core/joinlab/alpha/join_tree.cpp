#include "joinlab/alpha/join_tree.hpp"

#include <algorithm>
#include <memory>
#include <stdexcept>

namespace joinlab {
namespace {

/// The waiting hyperedges, on one stack for each number of reached vertices. A hyperedge that moves
/// up is not taken off its stack, but skipped there later. It comes to each stack once, so all of
/// them fit into N + m places.
class Buckets {
 public:
  explicit Buckets(const Hypergraph& graph)
      : reached_(graph.edge_count()), stacks_(new EdgeId[graph.size() + graph.edge_count()]) {
    for (const EdgeId edge : graph.edges()) {
      const std::size_t size = graph.members(edge).size();
      if (size + 2 > starts_.size()) starts_.resize(size + 2);
      ++starts_[size];
    }
    // A stack has room for all hyperedges of at least its size.
    std::size_t room = graph.edge_count();
    std::size_t start = 0;
    for (std::size_t& entry : starts_) {
      const std::size_t of_this_size = std::exchange(entry, start);
      start += room;
      room -= of_this_size;
    }
    ends_ = starts_;
    for (std::size_t at = graph.edge_count(); at-- > 0;) {
      const auto edge = id_at<EdgeId>(at);
      if (graph.members(edge).empty()) {
        reached_[edge] = taken;
      } else {
        stacks_[ends_[0]++] = edge;
        ++count_;
      }
    }
  }

  std::uint32_t reached(EdgeId edge) const { return reached_[edge]; }

  void raise(EdgeId edge) {
    const std::uint32_t count = ++reached_[edge];
    top_ = std::max<std::size_t>(top_, count);
    stacks_[ends_[count]++] = edge;
  }

  /// The one that was raised last, or `none` once all are taken.
  EdgeId fullest() {
    for (; count_ > 0; --top_) {
      for (std::size_t& end = ends_[top_]; end > starts_[top_]; --end) {
        if (reached_[stacks_[end - 1]] == top_) return stacks_[end - 1];
      }
    }
    return none<EdgeId>;
  }

  /// Requires `fullest` since the last change.
  bool is_as_full(EdgeId edge) const {
    return raw(edge) < reached_.size() && reached_[edge] == top_;
  }

  void take(EdgeId edge) {
    reached_[edge] = taken;
    --count_;
  }

 private:
  static constexpr std::uint32_t taken = none<std::uint32_t>;

  IdMap<EdgeId, std::uint32_t> reached_;
  /// Not cleared, so the places that stay unused cost nothing.
  std::unique_ptr<EdgeId[]> stacks_;
  std::vector<std::size_t> starts_{0};
  std::vector<std::size_t> ends_;
  std::size_t top_ = 0;
  std::size_t count_ = 0;
};

/// Whether each hyperedge's parent holds all that the search had reached before the hyperedge.
template <class Observer>
bool parents_cover(const Hypergraph& graph, const JoinForest& forest,
                   const IdMap<VertexId, EdgeId>& first_holder, Observer report) {
  const auto children = forest.children();
  IdMap<VertexId, EdgeId> held_by(graph.vertex_count(), none<EdgeId>);
  for (const EdgeId parent : forest.order) {
    if (children[parent].empty()) continue;
    for (const VertexId vertex : graph.members(parent)) held_by[vertex] = parent;
    for (const EdgeId child : children[parent]) {
      // A count has no branch to mispredict.
      const auto lacks = [&](VertexId vertex) {
        return static_cast<int>(held_by[vertex] != parent) &
               static_cast<int>(first_holder[vertex] != child);
      };
      const auto members = graph.members(child);
      int lacking = 0;
      for (const VertexId vertex : members) lacking += lacks(vertex);
      if (lacking == 0) continue;
      report(search_event::Broken{child, parent,
                                  *std::find_if(members.begin(), members.end(), lacks)});
      return false;
    }
  }
  return true;
}

template <class Observer>
std::optional<JoinForest> search(const Hypergraph& graph, std::span<const EdgeId> start,
                                 Observer report) {
  JoinForest forest{IdMap<EdgeId, EdgeId>(graph.edge_count(), none<EdgeId>), {}};
  IdMap<VertexId, EdgeId> first_holder(graph.vertex_count(), none<EdgeId>);
  Buckets waiting(graph);
  forest.order.reserve(graph.edge_count());
  for (EdgeId edge{}; (edge = waiting.fullest()) != none<EdgeId>;) {
    if (forest.order.size() < start.size()) {
      edge = start[forest.order.size()];
      if (!waiting.is_as_full(edge))
        throw std::invalid_argument("the search cannot take this hyperedge next");
    }
    report(search_event::Chosen{edge, forest.parent[edge], waiting.reached(edge)});
    waiting.take(edge);
    forest.order.push_back(edge);
    for (const VertexId vertex : graph.members(edge)) {
      if (first_holder[vertex] != none<EdgeId>) continue;
      first_holder[vertex] = edge;
      report(search_event::Reached{vertex, edge});
      // All other holders of a new vertex still wait. Going backwards lets low ids win ties.
      const auto holders = graph.holders(vertex);
      for (auto holder = holders.rbegin(); holder != holders.rend(); ++holder) {
        if (*holder == edge) continue;
        forest.parent[*holder] = edge;
        waiting.raise(*holder);
      }
    }
  }
  if (!parents_cover(graph, forest, first_holder, report)) return std::nullopt;
  return forest;
}

}  // namespace

std::optional<JoinForest> join_tree(const Hypergraph& graph, SearchTrace* trace) {
  return join_tree_from(graph, {}, trace);
}

std::optional<JoinForest> join_tree_from(const Hypergraph& graph, std::span<const EdgeId> start,
                                         SearchTrace* trace) {
  return observed(trace, [&](auto report) { return search(graph, start, report); });
}

bool is_alpha_acyclic(const Hypergraph& graph) { return join_tree(graph).has_value(); }

}  // namespace joinlab
