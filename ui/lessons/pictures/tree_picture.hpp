// A join forest, with its separators on the edges.
#pragma once

#include "lessons/lesson.hpp"
#include "lessons/pictures/look.hpp"
#include "scene/tree_layout.hpp"

namespace joinlab::ui {

/// A deep join forest, or with `takes_given` the given one if there is one. It has the user's root.
/// Requires an α-acyclic hypergraph.
JoinForest starting_forest(const RunInput& input, bool takes_given = false);

inline Thing separator_above(EdgeId edge) { return {Thing::Kind::separator, raw(edge)}; }

struct TreeMark {
  Level node = Level::normal;
  /// Of the edge to its parent.
  Level edge = Level::normal;
  bool shows_separator = false;
  std::string badge;
  Color badge_color = palette::ink;
  /// A dashed line shows where it hung before. The step before a move gives the present parent.
  EdgeId former_parent = none<EdgeId>;
  bool hides_edge = false;
};

/// Where a tree's nodes stand, for a picture that is to show them at the same places.
struct TreePlaces {
  IdMap<EdgeId, Vec2> centres;
  Rect bounds;
  Vec2 room;
  /// If it is an outline, the parent of each node; else empty.
  IdMap<EdgeId, EdgeId> outline_parents;

  bool operator==(const TreePlaces&) const = default;
};

class TreePicture {
 public:
  /// Hyperedge i of `separators` is the separator above hyperedge i. `forests` are all that it is
  /// to draw.
  TreePicture(const Model& model, Hypergraph separators, std::vector<JoinForest> forests);

  /// Before the first drawing: the node gets room for a longer first line.
  void widen(EdgeId node, float text_width) { least_widths_[node] = text_width; }

  /// Before the first drawing, for nodes whose names say nothing: where there is no room for a
  /// second line, members that are short enough stand beside the name.
  void favour_members();

  /// In a level of detail, and if it can be one shape, in which all the forests fit the room.
  Scene draw(const JoinForest& forest, const IdMap<EdgeId, TreeMark>& marks, Vec2 room);
  /// Settles the detail and the shape, as drawing does.
  void choose_for(Vec2 room);
  /// Of the first forest, in the latest room, or without one in this.
  TreePlaces places(Vec2 room);

 private:
  /// All that depends on how much of the members and the separators is shown. Each part is worked
  /// out once, when a room first needs it.
  struct Detail {
    /// In characters; 0 for none.
    std::size_t members;
    std::size_t separator;
    IdMap<EdgeId, Box> nodes;
    IdMap<EdgeId, Box> tags;
    std::vector<std::vector<TreeNode>> trees;
    /// For all forests together, and for each by itself.
    std::vector<SizedShape> plain;
    std::vector<std::vector<SizedShape>> plain_each;
    std::vector<SizedShape> plain_or_folded;
    /// In an outline, each tag is wider by its arrow.
    std::vector<std::vector<TreeNode>> outlines;
  };
  enum class Freedom { plain, varying, outline, folded };
  struct Choice {
    std::size_t detail = 0;
    /// Without one, each forest gets the shape that suits it.
    std::optional<TreeShape> shape;
    float zoom = 0;

    bool is_outline() const { return shape && shape->is_outline; }
  };

  Choice choice_with(std::size_t detail, Freedom freedom, Vec2 room);
  Detail& prepared(std::size_t detail);
  TreeShape shape_for(const std::vector<TreeNode>& nodes) const;
  Box node_box(EdgeId edge, const Detail& detail) const;
  Box tag_box(EdgeId edge, std::size_t characters) const;
  Choice best_choice(Vec2 room);
  static std::vector<TreeNode> nodes_of(const JoinForest& forest, const Detail& detail,
                                        bool is_outline);

  const Model& model_;
  Hypergraph separators_;
  std::vector<JoinForest> forests_;
  IdMap<EdgeId, float> least_widths_;
  std::array<Detail, 5> details_{{{26, 20}, {14, 12}, {0, 48}, {0, 12}, {0, 0}}};
  bool has_members_beside_ = false;
  Vec2 room_;
  Choice choice_;
};

}  // namespace joinlab::ui
