// The result of a lesson as it grows: a graph on the hyperedges, whose edges come in a known order.
#pragma once

#include "lessons/lesson.hpp"
#include "lessons/pictures/edge_graph_picture.hpp"

namespace joinlab::ui {

/// What a lesson throws for a result that is too large to step through.
struct TooManyEdges {
  static constexpr std::size_t most = 50000;
  std::uint64_t count;
};

class GrowingGraph {
 public:
  enum class Kind { undirected, subsets };

  /// It has no edges yet.
  GrowingGraph(const Model& model, Kind kind);
  /// `fill(sink, traced)` runs the algorithm. It is called without `traced` first, to count, so
  /// that no trace is recorded for a result that is refused.
  GrowingGraph(const Model& model, Kind kind, const std::function<void(PairSink&, bool)>& fill);
  void take_edges(const std::function<void(PairSink&, bool)>& fill);

  const std::vector<EdgePair>& edges() const { return edges_; }
  /// The order of the nodes round a ring. It is that of their ids at first.
  void order_nodes(std::vector<EdgeId> nodes) { nodes_ = std::move(nodes); }

  /// From now on the nodes stand as in that picture, so that the graph reads as the tree with more
  /// edges. A graph that is too large for that keeps a layout of its own.
  void follow(TreePicture& tree, Vec2 room);

  Structure built(std::size_t count) const;
  /// The edges so far, beside |G|.
  WorkCount work(std::size_t count) const;
  /// One edge for each level.
  Scene draw(const IdMap<EdgeId, Level>& nodes, const std::vector<Level>& edges, Vec2 room);
  /// The first `count` edges, of which those from `fresh` on are lit.
  Scene draw(const Emphasis& emphasis, std::size_t fresh, std::size_t count, Vec2 room);

  /// The second ends of the edges from `first` up to `end`.
  Things targets(std::size_t first, std::size_t end) const;
  /// For a subset graph: the step that adds the arcs from `first` up to `end`, all out of `edge`.
  void tell_arcs(Step& step, EdgeId edge, std::size_t first, std::size_t end, Rich why,
                 Rich why_none) const;
  void tell_done(Step& step) const;

 private:
  const Model& model_;
  Kind kind_;
  std::vector<EdgeId> nodes_;
  std::vector<EdgePair> edges_;
  std::optional<TreePlaces> tree_;
  PerRoom<EdgeGraphPicture> picture_;
};

/// The hyperedges of `order` as nodes, and the pairs as edges.
Structure structure_of(const Model& model, const std::vector<EdgeId>& order,
                       std::span<const EdgePair> pairs);

/// The indices of the moments that pass the test.
template <class Moments, class Test>
std::vector<std::size_t> indices_where(const Moments& moments, Test test) {
  std::vector<std::size_t> indices;
  for (std::size_t index = 0; index < moments.size(); ++index) {
    if (test(moments[index])) indices.push_back(index);
  }
  return indices;
}

}  // namespace joinlab::ui
