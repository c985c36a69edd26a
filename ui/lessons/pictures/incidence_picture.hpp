// The incidence graph: a round node for each vertex, a square one for each hyperedge.
#pragma once

#include "lessons/pictures/look.hpp"
#include "scene/graph_layout.hpp"

namespace joinlab::ui {

/// The vertices come first, then the hyperedges.
BoxGraph incidence_boxes(const Model& model);

class IncidencePicture {
 public:
  IncidencePicture(const Model& model, Vec2 room);

  Scene draw(const Emphasis& emphasis) const;

 private:
  const Model& model_;
  std::vector<Vec2> centres_;
  /// For each hyperedge in turn, to each of its members.
  std::vector<Curve> curves_;
};

/// A curve for each edge of a graph of boxes. In a large graph they do not look for a way round the
/// boxes.
std::vector<Curve> route_all(const std::vector<Box>& boxes, const BoxGraph& graph);

}  // namespace joinlab::ui
