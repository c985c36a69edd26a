// The page with no lesson running: one join tree beside the union join graph, and whatever the user
// has last asked about. It is a run of one step, which changes with each question.
#pragma once

#include <set>

#include "joinlab/alpha/join_tree_codes.hpp"
#include "lessons/explore/answers.hpp"
#include "lessons/growing_graph.hpp"
#include "lessons/pictures/tree_picture.hpp"

namespace joinlab::ui {

class Explorer final : public Run {
 public:
  explicit Explorer(const RunInput& input);

  std::size_t step_count() const override { return 1; }
  std::vector<std::size_t> key_steps() const override { return {}; }
  Step step(std::size_t index) const override;
  /// The tree on the screen.
  Structure built(std::size_t index) const override;
  Scene picture(std::size_t view, std::size_t index, Vec2 room) override;
  Fit fit(std::size_t view, std::size_t index, Vec2 room) override;
  Explorer* as_explorer() override { return this; }

  /// The picture with no twins folded.
  Scene whole_picture(std::size_t view, Vec2 room);

  /// The calls on trees and pairs do nothing for a cyclic hypergraph.
  bool has_trees() const { return cuts_.has_value(); }
  const JoinForest& tree() const { return tree_; }
  /// "7 of 1,296".
  std::string place() const;
  bool has_more_trees_than(std::size_t count) const;
  std::optional<Class> asked_class() const { return asked_class_; }

  void ask_about(Class of);
  void ask_about(EdgeId first, EdgeId second);
  /// The first of a pair, or the second.
  void pick(EdgeId edge);
  void ask_nothing();

  /// To the next tree, or back to the last.
  void browse(bool forward);
  /// Goes to a tree with an edge that none so far has had. Returns false if there is no such edge.
  bool show_unseen_edge();
  void draw_at_random(Random& random);
  void set_root(EdgeId root);

  /// A node that is being dragged, and the one under it or `none`.
  void hold(EdgeId node, EdgeId over);
  /// Moves it there if that keeps the tree a join tree. If not, the reason stays on the screen.
  void drop();

 private:
  void show(const std::vector<EdgePair>& edges, EdgeId root);
  EdgeId root() const { return tree_.order.front(); }
  Answer plain_answer() const;
  TreePicture& tree_picture();
  Scene draw_tree(Vec2 room);
  Scene draw_graph(Vec2 room);

  const Model& model_;

  std::optional<Cuts> cuts_;
  std::vector<std::uint32_t> radices_;
  std::string tree_count_;
  JoinForest tree_;
  Lazy<TreePicture> tree_picture_;
  TreeCode code_;
  TreeCode given_code_;
  /// Nothing if it is too large to draw.
  std::optional<GrowingGraph> graph_;
  /// The edges of all trees so far, each with the lower id first.
  std::set<EdgePair> seen_;
  std::optional<Class> asked_class_;
  EdgeId picked_ = none<EdgeId>;
  EdgePair held_{none<EdgeId>, none<EdgeId>};
  Answer answer_;
};

}  // namespace joinlab::ui
