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

/// The hypergraph without what is `gone`, under the same ids. A label that twins share stays in its
/// regions for as long as any of them is there.
Hypergraph remainder_of(const Hypergraph& graph, const IdMap<VertexId, Vec2>& places,
                        const Emphasis& emphasis);

class RegionPicture {
 public:
  explicit RegionPicture(const Model& model) : RegionPicture(model, model.graph()) {}
  /// `shown` has the model's ids, and some of its incidences. Unless it has all, its empty
  /// hyperedges are left out.
  RegionPicture(const Model& model, const Hypergraph& shown)
      : model_(model), shown_(shown), tracer_(shown) {}

  const Hypergraph& shown() const { return shown_; }

  /// Requires places at which the labels keep their gap. During a drag, labels stay where they
  /// can. At all other times the picture depends on the arguments alone.
  Scene draw(const IdMap<VertexId, Vec2>& places, const Emphasis& emphasis, bool is_dragged);

 private:
  void place(const Outlines& outlines, const IdMap<VertexId, Rect>& vertices, bool is_dragged);

  const Model& model_;
  Hypergraph shown_;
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
