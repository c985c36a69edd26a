// A join forest, with its separators on the edges.
#pragma once

#include "lessons/lesson.hpp"
#include "lessons/pictures/look.hpp"
#include "scene/tree_layout.hpp"

namespace joinlab::ui {

/// The given join forest or a deep one, with the user's root if there is one. Requires an α-acyclic
/// hypergraph.
JoinForest starting_forest(const Setting& setting);

inline Thing separator_above(EdgeId edge) { return {Thing::Kind::separator, raw(edge)}; }

struct TreeMark {
  Level node = Level::normal;
  /// Of the edge to its parent.
  Level edge = Level::normal;
  bool shows_separator = false;
  std::string badge;
  Color badge_color = palette::ink;
  /// A dashed line shows where it hung before.
  EdgeId former_parent = none<EdgeId>;
  bool hides_edge = false;
};

class TreePicture {
 public:
  /// Picks a level of detail, and if it can one shape, in which all the `forests` fit the room.
  /// Hyperedge i of `separators` is the separator above hyperedge i.
  TreePicture(const Model& model, const Hypergraph& separators,
              const std::vector<JoinForest>& forests, Vec2 room);

  Scene draw(const JoinForest& forest, const IdMap<EdgeId, TreeMark>& marks) const;

 private:
  /// How many characters of the members and of the separator to show; 0 for none.
  struct Detail {
    std::size_t members;
    std::size_t separator;
  };

  enum class Freedom { plain, varying, folded };

  void set_detail(Detail detail);
  /// Sets the shape, and returns the smallest zoom at which a forest fits.
  float zoom_for(const std::vector<JoinForest>& forests, Freedom freedom);
  TreeShape shape_for(const std::vector<TreeNode>& nodes) const;
  Box node_box(EdgeId edge) const;
  Box tag_box(EdgeId edge) const;
  std::vector<TreeNode> nodes_of(const JoinForest& forest) const;

  const Model& model_;
  const Hypergraph& separators_;
  Detail detail_{};
  /// Their text is set once, since that takes longer than all the rest of a step.
  IdMap<EdgeId, Box> plain_nodes_;
  IdMap<EdgeId, Box> plain_tags_;
  Vec2 room_;
  /// Without one, each forest gets the shape that suits it.
  std::optional<TreeShape> shape_;
};

}  // namespace joinlab::ui
