// The bags or the atoms that a lesson finds, as a hypergraph of their own on the same vertices.
#pragma once

#include "joinlab/graphs/decomposition.hpp"
#include "lessons/growing_graph.hpp"

namespace joinlab::ui {

/// An upper bound on the edges of the 2-section.
std::uint64_t pairs_within(const Hypergraph& graph);

/// Throws TooManyEdges if it is too large to step through.
Adjacency lesson_graph(const Model& model);

class Parts {
 public:
  Parts(const Model& whole, Decomposition decomposition, std::string_view stem);

  const Model& model() const { return model_; }
  const JoinForest& forest() const { return forest_; }
  std::size_t count() const { return model_.graph().edge_count(); }
  std::size_t width() const { return width_; }
  Things members(EdgeId part) const { return things_of(model_.graph().members(part)); }
  /// For a sentence.
  Rich name(EdgeId part) const;

  /// The first `shown` parts, each named by its set, and the pairs as edges.
  Structure structure(std::size_t shown, std::span<const EdgePair> pairs) const;

  TreePicture& tree();
  /// The first `shown` parts. The others keep their room.
  Scene draw_tree(const IdMap<EdgeId, TreeMark>& marks, std::size_t shown, Vec2 room);
  /// Makes nodes of the hyperedges in a picture of `model()`, since the document has others under
  /// their ids.
  Scene as_nodes(Scene scene) const;

 private:
  std::size_t width_;
  JoinForest forest_;
  Model model_;
  Lazy<TreePicture> tree_;
};

/// A hyperedge is gone once it joins no two of the vertices that are left.
void fade_spent_edges(const Hypergraph& graph, Emphasis& emphasis);

/// Lights the line between two adjacent vertices: their hyperedge if it is a pair, or else a chord.
void light_pair(const Model& model, Step& step, VertexPair pair, Level level);

}  // namespace joinlab::ui
