#include "joinlab/baseline/baselines.hpp"

#include <algorithm>

namespace joinlab {
namespace {

/// Counts what each hyperedge shares with one that is marked.
class Overlaps {
 public:
  explicit Overlaps(const Hypergraph& graph)
      : graph_(graph), marked_by_(graph.vertex_count(), none<EdgeId>) {}

  void mark(EdgeId edge) {
    marked_ = edge;
    for (const VertexId vertex : graph_.members(edge)) marked_by_[vertex] = edge;
  }
  std::uint32_t with(EdgeId other) {
    looked_at += graph_.members(other).size();
    std::uint32_t shared = 0;
    for (const VertexId vertex : graph_.members(other))
      shared += marked_by_[vertex] == marked_ ? 1 : 0;
    return shared;
  }

  /// How many vertices `with` has looked at.
  std::uint64_t looked_at = 0;

 private:
  const Hypergraph& graph_;
  IdMap<VertexId, EdgeId> marked_by_;
  EdgeId marked_{};
};

/// In the order of Prim's algorithm. Components are joined by edges of weight 0.
struct Attached {
  EdgeId edge;
  std::uint32_t weight;
};

std::vector<Attached> prim_order(const Hypergraph& graph, Overlaps& overlaps) {
  std::vector<Attached> order;
  for (const EdgeId edge : graph.edges()) order.push_back({edge, 0});
  for (std::size_t done = 1; done < order.size(); ++done) {
    overlaps.mark(order[done - 1].edge);
    std::size_t best = done;
    for (std::size_t at = done; at < order.size(); ++at) {
      order[at].weight = std::max(order[at].weight, overlaps.with(order[at].edge));
      if (order[at].weight > order[best].weight) best = at;
    }
    std::swap(order[done], order[best]);
  }
  return order;
}

}  // namespace

// An edge lies in a maximum spanning tree exactly if it weighs as much as the lightest one on the
// tree path between its ends. That is the lightest that Prim's algorithm took between the two.
std::uint64_t counted_baseline_union_join(const Hypergraph& graph, PairSink& sink) {
  Overlaps overlaps(graph);
  const std::vector<Attached> order = prim_order(graph, overlaps);
  for (std::size_t first = 0; first < order.size(); ++first) {
    overlaps.mark(order[first].edge);
    std::uint32_t lightest = none<std::uint32_t>;
    for (std::size_t second = first + 1; second < order.size(); ++second) {
      lightest = std::min(lightest, order[second].weight);
      if (lightest == 0) break;
      if (overlaps.with(order[second].edge) == lightest)
        sink.add(order[first].edge, order[second].edge);
    }
  }
  return overlaps.looked_at;
}

std::uint64_t counted_baseline_subsets(const Hypergraph& graph, PairSink& sink) {
  Overlaps overlaps(graph);
  for (const EdgeId superset : graph.edges()) {
    overlaps.mark(superset);
    for (const EdgeId subset : graph.edges()) {
      const std::size_t size = graph.members(subset).size();
      if (subset != superset && size > 0 && overlaps.with(subset) == size)
        sink.add(subset, superset);
    }
  }
  return overlaps.looked_at;
}

void baseline_union_join(const Hypergraph& graph, PairSink& sink) {
  counted_baseline_union_join(graph, sink);
}

void baseline_subsets(const Hypergraph& graph, PairSink& sink) {
  counted_baseline_subsets(graph, sink);
}

}  // namespace joinlab
