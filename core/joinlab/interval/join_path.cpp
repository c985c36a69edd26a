#include "joinlab/interval/join_path.hpp"

#include <algorithm>

#include "joinlab/alpha/join_tree.hpp"
#include "joinlab/alpha/rehang.hpp"
#include "joinlab/beta/gamma_free.hpp"
#include "joinlab/hypergraph/ordered_partition.hpp"
#include "joinlab/interval/tucker.hpp"

namespace joinlab {
namespace {

using Partition = OrderedPartition<EdgeId>;
using Side = Partition::Side;

/// The hyperedges as a lexicographic breadth-first search finishes them.
std::vector<EdgeId> lexicographic_search(const Hypergraph& graph) {
  Partition waiting(graph.edge_count());
  IdMap<VertexId, bool> reached(graph.vertex_count());
  for (std::size_t next = 0; next < graph.edge_count(); ++next) {
    const EdgeId edge = waiting.order()[next];
    waiting.mark(edge, Side::front);
    waiting.split(waiting.class_of(edge), Side::front);
    for (const VertexId vertex : graph.members(edge)) {
      if (reached[vertex]) continue;
      reached[vertex] = true;
      if (graph.holders(vertex).size() > 1) waiting.refine(graph.holders(vertex), Side::front);
    }
  }
  return waiting.order();
}

/// A vertex has holders in two classes exactly if a tree edge between two classes carries it. So
/// each tree edge hands in its separator once, when its ends part.
class Pivots {
 public:
  Pivots(RehungLists tree, std::size_t vertex_count)
      : tree_(std::move(tree)), known_(vertex_count) {
    const JoinForest& forest = tree_.forest;
    const auto lists = Lists<EdgeId, EdgeId>::grouped(forest.parent.size(), [&](auto emit) {
      for (const EdgeId child : forest.order) {
        if (forest.is_root(child)) continue;
        emit(child, child);
        emit(forest.parent[child], child);
      }
    });
    uncut_.assign(lists.values().begin(), lists.values().end());
    ranges_.reserve(lists.size());
    for (const EdgeId edge : lists.ids())
      ranges_.add({lists.starts()[raw(edge)], lists.starts()[raw(edge) + 1]});
    waiting_.reserve(known_.size());
  }

  /// Takes in what the split that made the class has cut. A tree edge that stays has both ends in
  /// it, so the time is in proportion to the class and the edges that go.
  void collect(const Partition& path, ClassId fresh) {
    if (fresh == none<ClassId>) return;
    for (const EdgeId edge : path.members(fresh)) {
      auto& [begin, end] = ranges_[edge];
      for (std::size_t at = begin; at < end;) {
        const EdgeId child = uncut_[at];
        if (path.class_of(child) == path.class_of(tree_.forest.parent[child])) {
          ++at;
          continue;
        }
        uncut_[at] = uncut_[--end];
        for (const VertexId vertex : tree_.separators[child]) {
          if (!known_[vertex]) waiting_.push_back(vertex);
          known_[vertex] = true;
        }
      }
    }
  }

  /// `none` if none waits.
  VertexId take() { return next_ < waiting_.size() ? waiting_[next_++] : none<VertexId>; }

 private:
  RehungLists tree_;
  /// For each hyperedge, a range of its tree edges, each named by its lower end.
  std::vector<EdgeId> uncut_;
  IdMap<EdgeId, std::pair<std::uint32_t, std::uint32_t>> ranges_;
  IdMap<VertexId, bool> known_;
  std::vector<VertexId> waiting_;
  std::size_t next_ = 0;
};

void gather(std::span<const EdgeId> holders, Partition& path, Pivots& pivots) {
  std::uint32_t low = none<std::uint32_t>;
  std::uint32_t high = 0;
  for (const EdgeId holder : holders) {
    low = std::min(low, path.start(path.class_of(holder)));
    high = std::max(high, path.start(path.class_of(holder)));
  }
  const ClassId first = path.class_of(path.order()[low]);
  const ClassId last = path.class_of(path.order()[high]);
  for (const EdgeId holder : holders) {
    if (path.class_of(holder) == first) path.mark(holder, Side::back);
    if (path.class_of(holder) == last) path.mark(holder, Side::front);
  }
  pivots.collect(path, path.split(first, Side::back));
  pivots.collect(path, path.split(last, Side::front));
}

template <class Observer>
std::optional<JoinPath> arrange(const Hypergraph& graph, Observer report) {
  auto forest = join_tree(graph);
  if (!forest) return std::nullopt;
  const std::vector<EdgeId> searched = lexicographic_search(graph);
  Pivots pivots(rehang_to_lists(graph, *forest), graph.vertex_count());
  forest.reset();
  Partition path(graph.edge_count());
  // With no pivot, a class may be turned freely, and its last-found hyperedge can be an end of it.
  for (auto edge = searched.rbegin(); edge != searched.rend(); ++edge) {
    if (path.members(path.class_of(*edge)).size() == 1) continue;
    report(path_event::Isolated{*edge});
    path.mark(*edge, Side::back);
    pivots.collect(path, path.split(path.class_of(*edge), Side::back));
    for (VertexId pivot{}; (pivot = pivots.take()) != none<VertexId>;) {
      report(path_event::Gathered{pivot});
      gather(graph.holders(pivot), path, pivots);
    }
  }

  JoinPath result;
  result.order.reserve(graph.edge_count());
  IdMap<VertexId, EdgeId> latest(graph.vertex_count(), none<EdgeId>);
  for (const EdgeId edge : path.order()) {
    for (const VertexId vertex : graph.members(edge)) {
      const EdgeId before = std::exchange(latest[vertex], edge);
      if (before == none<EdgeId> || before == result.order.back()) continue;
      report(path_event::Broken{vertex});
      return std::nullopt;
    }
    if (!graph.members(edge).empty()) result.order.push_back(edge);
  }
  return result;
}

}  // namespace

std::optional<JoinPath> join_path(const Hypergraph& graph, PathTrace* trace) {
  return observed(trace, [&](auto report) { return arrange(graph, report); });
}

bool is_interval(const Hypergraph& graph) { return join_path(graph).has_value(); }

std::optional<Part> interval_obstruction(const Hypergraph& graph, std::size_t few) {
  if (is_interval(graph)) return std::nullopt;
  return is_beta_acyclic(graph) ? tucker_part(graph, few)
                                : minimal_cycle(graph, is_beta_acyclic, few);
}

}  // namespace joinlab
