// Tidy drawings of rooted forests. A tree that is too deep for its panel winds through it in bands.
#pragma once

#include <cstdint>

#include "scene/geometry.hpp"

namespace joinlab::ui {

struct TreeNode {
  static constexpr std::size_t no_parent = std::numeric_limits<std::size_t>::max();

  /// An earlier node. Siblings are drawn in the order of the list.
  std::size_t parent = no_parent;
  Vec2 size;
  /// Of the label on the edge to its parent, or zero.
  Vec2 tag_size;
};

struct TreeShape {
  bool sideways = false;
  std::size_t layers_per_band = std::numeric_limits<std::size_t>::max();

  bool is_folded() const { return layers_per_band != TreeShape().layers_per_band; }
};

struct TreePlace {
  Vec2 centre;
  Vec2 tag_centre;
  /// From the parent to the tag, or to the node if it has none.
  Curve edge;
  /// From the tag to the node.
  Curve stub;
};

struct TreeLayout {
  /// The first root is at the origin.
  std::vector<TreePlace> places;
  Rect bounds;
};

TreeLayout lay_out_tree(const std::vector<TreeNode>& nodes, TreeShape shape);

/// The plainest shape in which all the forests fit the room about as well as in any.
TreeShape best_tree_shape(const std::vector<std::vector<TreeNode>>& forests, Vec2 room,
                          bool may_fold = true);

}  // namespace joinlab::ui
