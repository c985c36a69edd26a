// The questions of the two lessons that take a hypergraph apart, in any order that their rules
// allow.
#pragma once

#include "joinlab/alpha/gyo.hpp"
#include "lessons/question.hpp"

namespace joinlab::ui {

/// What is left of a hypergraph after some moves.
class Remains {
 public:
  Remains(const Model& model, const Things& removed);

  const Model& model() const { return *model_; }
  const Things& all() const { return all_; }
  /// In the incidence graph, ascending.
  Things neighbours(Thing thing) const;
  /// Another thing with the same neighbours, if there is one.
  Thing twin_of(Thing thing) const;
  /// Its vertices that lie in another hyperedge too.
  Things shared_by(EdgeId edge) const;
  /// Another hyperedge that holds all of those, if there is one.
  Thing superset_of(EdgeId edge) const;

 private:
  const Model* model_;
  Emphasis state_;
  Things all_;
};

/// A move is a lone vertex and its holder, or a hyperedge and the one that takes it in, if any.
GyoTrace gyo_moves(const Script& script);
Question gyo_question(const Model& model, const Script& done);

/// A move is a pendant and its neighbour, or two twins.
PruningTrace pruning_moves(const Script& script);
Question pruning_question(const Model& model, std::span<const PruningStep> done);

/// Which case of Algorithm 4 applies when `removals[position]` is undone, and `grows` if that makes
/// a new node.
Question case_question(const Model& model, const PruningTrace& removals, std::size_t position,
                       bool grows);

}  // namespace joinlab::ui
