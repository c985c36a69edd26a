// The bags of a decomposition on their tree, each with the hyperedges that cover it.
#pragma once

#include "lessons/pictures/look.hpp"
#include "scene/tree_layout.hpp"

namespace joinlab::ui {

class HypertreePicture {
 public:
  /// Without names, the bags are B1, B2, … The model must outlive it.
  HypertreePicture(const Model& model, Hypertree tree, std::vector<std::string> names = {});

  const Hypertree& tree() const { return tree_; }
  /// For a sentence.
  Rich name(std::size_t node) const;
  /// The first node with the heaviest cover.
  std::size_t widest() const;
  /// Lights the node's vertices and its cover in the drawing.
  void light(std::size_t node, Emphasis& emphasis) const;
  /// The first `shown` nodes, each named by its set, and the edges between them.
  Structure structure(std::size_t shown) const;

  /// `levels` has one for each node that is there yet. The others keep their room.
  Scene draw(const std::vector<Level>& levels, Vec2 room);

 private:
  struct Layout {
    std::vector<Box> boxes;
    TreeLayout placed;
    float zoom = 0;
  };

  Layout laid_out(std::size_t most_characters, float line_width, Vec2 room) const;
  Layout best_for(Vec2 room) const;

  const Model& model_;
  Hypertree tree_;
  std::vector<std::string> names_;
  PerRoom<Layout> layouts_;
};

}  // namespace joinlab::ui
