// Tidy drawings of rooted forests. A tree that is too deep for its panel winds through it in bands,
// and one with long names can be an outline, with a row for each node.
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

  /// Each node stands indented below its parent, with its tag after it.
  bool is_outline = false;
  /// More room between siblings, and between layers.
  Vec2 slack;

  bool is_folded() const { return layers_per_band != TreeShape().layers_per_band; }
};

struct TreePlace {
  Vec2 centre;
  Vec2 tag_centre;
  /// The edge runs straight from the parent to the end of its layer, curves across the gap, and
  /// runs
  /// straight on to the node, under its tag. A straight part may have no length.
  Curve lead;
  Curve edge;
  Curve stub;
};

struct TreeLayout {
  /// The first root is at the origin.
  std::vector<TreePlace> places;
  Rect bounds;
};

TreeLayout lay_out_tree(const std::vector<TreeNode>& nodes, TreeShape shape);

struct SizedShape {
  TreeShape shape;
  /// Each of the forests fits into it.
  Vec2 size;
};

/// Upright and sideways, or with `folded` all ways to wind them in bands.
std::vector<SizedShape> tree_shapes(const std::vector<std::vector<TreeNode>>& forests, bool folded);

/// Of the shape that all the forests fit into.
SizedShape sized(const std::vector<std::vector<TreeNode>>& forests, TreeShape shape);
/// With as much slack as the room has to spare without making the forests smaller.
TreeShape loosened(const std::vector<std::vector<TreeNode>>& forests, TreeShape shape, Vec2 room);

/// The plainest one that fits the room about as well as any. Requires at least one.
SizedShape best_tree_shape(const std::vector<SizedShape>& shapes, Vec2 room);

}  // namespace joinlab::ui
