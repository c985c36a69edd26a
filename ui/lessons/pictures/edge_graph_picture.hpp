// A graph whose nodes are the hyperedges, such as the union join graph.
#pragma once

#include "lessons/pictures/tree_picture.hpp"

namespace joinlab::ui {

class EdgeGraphPicture {
 public:
  /// With a `tree`, the nodes stand as they do there. Without one, neighbours in `nodes` stand side
  /// by side where the graph is drawn on a ring.
  EdgeGraphPicture(const Model& model, std::vector<EdgeId> nodes, std::vector<EdgePair> edges,
                   Vec2 room, const TreePlaces* tree = nullptr);

  /// Shows one edge for each of `edge_levels`, from the first.
  Scene draw(const IdMap<EdgeId, Level>& node_levels, const std::vector<Level>& edge_levels) const;

 private:
  const Model& model_;
  std::vector<EdgeId> nodes_;
  std::vector<EdgePair> edges_;
  std::vector<Vec2> centres_;
  std::vector<Curve> curves_;
  Rect bounds_;
};

}  // namespace joinlab::ui
