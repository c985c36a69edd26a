// Vertices at given places, and a region for each hyperedge.
#pragma once

#include "lessons/pictures/folds.hpp"
#include "scene/regions.hpp"

namespace joinlab::ui {

/// Whether the hypergraph is small enough for its regions to be read.
bool suits_regions(const Hypergraph& graph);

/// They depend on the hypergraph alone.
IdMap<VertexId, Vec2> automatic_places(const Model& model);

/// Twins at the same place share one label, and each gets its rectangle.
IdMap<VertexId, Rect> vertex_rects(const Model& model, const Folds& folds,
                                   const IdMap<VertexId, Vec2>& places);

class RegionPicture {
 public:
  explicit RegionPicture(const Model& model) : model_(model), tracer_(model.graph()) {}

  /// Requires places at which the labels keep their gap. During a drag, labels stay where they
  /// can. At all other times the picture depends on the arguments alone.
  Scene draw(const IdMap<VertexId, Vec2>& places, const Emphasis& emphasis, bool is_dragged);

 private:
  void place(const Outlines& outlines, const IdMap<VertexId, Rect>& vertices, bool is_dragged);

  const Model& model_;
  RegionTracer tracer_;
  IdMap<VertexId, Rect> vertices_;
  IdMap<EdgeId, Vec2> labels_;
  /// Where the line from a label to its outline ends, if the two do not touch.
  IdMap<EdgeId, std::optional<Vec2>> leaders_;
  /// What each label was placed on.
  Outlines labelled_;
  bool was_dragged_ = false;
};

}  // namespace joinlab::ui
