// The incidence graph: a round node for each vertex, a square one for each hyperedge.
#pragma once

#include "lessons/pictures/folds.hpp"
#include "scene/camera.hpp"
#include "scene/graph_layout.hpp"

namespace joinlab::ui {

/// The labels of the vertices come first, in the order of `Folds::firsts`, then the hyperedges.
BoxGraph incidence_boxes(const Model& model, const Folds& folds, float gap);

class IncidencePicture {
 public:
  /// Twins fold only if they may, and the room is too short without.
  IncidencePicture(const Model& model, Vec2 room, bool may_fold);
  static Fit fit(const Model& model, Vec2 room);

  Scene draw(const Emphasis& emphasis) const;

 private:
  std::vector<Box> boxes(const Emphasis& emphasis) const;

  const Model& model_;
  Folds folds_;
  BoxGraph graph_;
  std::vector<Vec2> centres_;
  std::vector<Curve> curves_;
};

}  // namespace joinlab::ui
