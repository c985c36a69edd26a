// Which vertices share a label. Only twins do: vertices that lie in exactly the same hyperedges.
#pragma once

#include "lessons/pictures/look.hpp"

namespace joinlab::ui {

class Folds {
 public:
  /// Each vertex by itself.
  explicit Folds(const Hypergraph& graph);
  static Folds of_twins(const Hypergraph& graph);
  /// The twins that stand at the same place.
  static Folds at_places(const Hypergraph& graph, const IdMap<VertexId, Vec2>& places);

  bool folds_any() const { return firsts_.size() < first_.size(); }
  /// One vertex for each label, ascending.
  const std::vector<VertexId>& firsts() const { return firsts_; }
  VertexId first_of(VertexId vertex) const { return first_[vertex]; }
  std::span<const VertexId> twins_of(VertexId vertex) const;

  /// The label of the vertex and its twins. It names the one that the step stresses most.
  Box box(const Model& model, VertexId vertex, const IdMap<VertexId, Level>& levels) const;
  Level level(VertexId vertex, const IdMap<VertexId, Level>& levels) const;
  Vec2 size(const Model& model, VertexId vertex) const;

 private:
  explicit Folds(IdMap<VertexId, VertexId> first);
  std::size_t lead_of(VertexId vertex, const IdMap<VertexId, Level>& levels) const;

  IdMap<VertexId, VertexId> first_;
  std::vector<VertexId> firsts_;
  Lists<VertexId, VertexId> twins_;
};

}  // namespace joinlab::ui
