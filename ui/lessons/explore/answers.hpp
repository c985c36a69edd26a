// The answers to "why?": a sentence, and what to light.
#pragma once

#include "joinlab/alpha/pair_witness.hpp"
#include "lessons/lesson.hpp"

namespace joinlab::ui {

struct Answer {
  Step step;
  /// Takes the place of the join tree.
  std::function<Scene(Vec2 room, bool may_fold)> picture;
  /// A tree edge to light.
  EdgePair pair{none<EdgeId>, none<EdgeId>};

  Answer() = default;
  explicit Answer(const Model& model, Level all = Level::normal) {
    step.emphasis = Emphasis(model.graph(), all);
  }
};

/// For α, a yes shows the given tree.
Answer class_answer(const Model& model, Class of, const JoinForest& tree);

Answer pair_answer(const Model& model, EdgePair pair, const PairWitness& witness,
                   const JoinForest& before);

/// Whether the tree stays a join tree if the node moves there with all below it.
bool may_hang(const Hypergraph& graph, const JoinForest& tree, const Ancestry& ancestry,
              EdgeId node, EdgeId parent);

/// While a node is dragged over another, or over `none`.
Answer move_answer(const Model& model, const JoinForest& tree, EdgeId node, EdgeId over);

}  // namespace joinlab::ui
