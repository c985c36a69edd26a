#include "joinlab/alpha/join_tree.hpp"

#include <algorithm>
#include <stdexcept>

namespace joinlab {
namespace {

/// The waiting hyperedges, in one doubly linked list for each number of reached vertices.
class Buckets {
 public:
  explicit Buckets(const Hypergraph& graph) : entries_(graph.edge_count()) {
    std::size_t largest = 0;
    for (const EdgeId edge : graph.edges()) largest = std::max(largest, graph.members(edge).size());
    heads_.assign(largest + 1, none<EdgeId>);
    for (std::size_t at = graph.edge_count(); at-- > 0;) {
      if (!graph.members(id_at<EdgeId>(at)).empty()) link(id_at<EdgeId>(at));
    }
  }

  std::uint32_t reached(EdgeId edge) const { return entries_[edge].reached; }

  void raise(EdgeId edge) {
    unlink(edge);
    top_ = std::max(top_, ++entries_[edge].reached);
    link(edge);
  }

  /// `none` once all are taken.
  EdgeId fullest() {
    while (top_ > 0 && heads_[top_] == none<EdgeId>) --top_;
    return heads_[top_];
  }

  bool is_as_full(EdgeId edge) const {
    EdgeId other = heads_[top_];
    while (other != none<EdgeId> && other != edge) other = entries_[other].next;
    return other != none<EdgeId>;
  }

  void take(EdgeId edge) { unlink(edge); }

 private:
  struct Entry {
    EdgeId previous;
    EdgeId next;
    std::uint32_t reached;
  };

  void link(EdgeId edge) {
    Entry& entry = entries_[edge];
    entry.previous = none<EdgeId>;
    entry.next = std::exchange(heads_[entry.reached], edge);
    if (entry.next != none<EdgeId>) entries_[entry.next].previous = edge;
  }

  void unlink(EdgeId edge) {
    const Entry& entry = entries_[edge];
    if (entry.next != none<EdgeId>) entries_[entry.next].previous = entry.previous;
    (entry.previous == none<EdgeId> ? heads_[entry.reached] : entries_[entry.previous].next) =
        entry.next;
  }

  IdMap<EdgeId, Entry> entries_;
  std::vector<EdgeId> heads_;
  std::uint32_t top_ = 0;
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
      for (const VertexId vertex : graph.members(child)) {
        if (first_holder[vertex] != child && held_by[vertex] != parent) {
          report(search_event::Broken{child, parent, vertex});
          return false;
        }
      }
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
  for (EdgeId edge{}; (edge = waiting.fullest()) != none<EdgeId>;) {
    if (forest.order.size() < start.size()) {
      edge = start[forest.order.size()];
      if (!waiting.is_as_full(edge))
        throw std::invalid_argument("the search cannot take this hyperedge next");
    }
    waiting.take(edge);
    forest.order.push_back(edge);
    report(search_event::Chosen{edge, forest.parent[edge], waiting.reached(edge)});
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
