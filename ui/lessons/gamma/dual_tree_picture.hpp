// A join tree of the dual: its nodes are the vertices, each with the hyperedges that hold it.
#pragma once

#include "lessons/pictures/folds.hpp"
#include "lessons/pictures/tree_picture.hpp"

namespace joinlab::ui {

class DualTreePicture {
 public:
  /// Hyperedge i of `tree` is vertex i of the model.
  DualTreePicture(const Model& model, JoinForest tree);

  /// Lights the node of `current`, if there is one, and quietens those after it. If they may and
  /// the room is short, leaves fold into the first of their twins.
  Scene draw(VertexId current, Vec2 room, bool may_fold);

 private:
  Scene draw_folded(const IdMap<EdgeId, TreeMark>& marks, Vec2 room);
  TreePicture picture_of(const JoinForest& tree) const;

  const Model& model_;
  /// The pictures refer to it, so it stays in place when this moves.
  std::unique_ptr<Model> dual_;
  JoinForest tree_;
  JoinForest folded_tree_;
  /// For each node of the folded tree, the vertices that it stands for.
  IdMap<EdgeId, std::vector<VertexId>> twins_;
  Lazy<TreePicture> whole_;
  Lazy<TreePicture> folded_;
};

}  // namespace joinlab::ui
