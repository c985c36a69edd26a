// The pictures of Algorithm 2: the join tree, the subset graph of its separators, and the graph.
#pragma once

#include "lessons/alpha/union_join_story.hpp"
#include "lessons/pictures/set_picture.hpp"
#include "lessons/pictures/tree_picture.hpp"

namespace joinlab::ui {

class UnionJoinPictures {
 public:
  using Moment = UnionJoinStory::Moment;

  UnionJoinPictures(const Model& model, UnionJoinStory& story) : model_(model), story_(story) {}

  Emphasis emphasis_at(const Moment& now) const;
  Scene tree(const Moment& now, Vec2 room);
  Scene separator_subsets(Vec2 room);
  Scene graph(const Moment& now, Vec2 room);

 private:
  TreePicture& tree_picture();
  void show_find(Scene& scene, const Moment& now, Vec2 room) const;
  void count_finds_on_edges(Scene& scene, const Moment& now, Vec2 room) const;

  const Model& model_;
  UnionJoinStory& story_;
  Lazy<TreePicture> tree_;
  Lazy<SetPicture> subsets_;
};

}  // namespace joinlab::ui
