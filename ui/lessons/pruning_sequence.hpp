// A pruning in the paper's order x₁, x₂, …, which is that of its removals backwards.
#pragma once

#include "joinlab/gamma/pruning.hpp"
#include "lessons/step.hpp"

namespace joinlab::ui {

/// The element that a pruning step removes, and the twin or the neighbour that lets it go.
std::pair<Thing, Thing> parties_of(const PruningStep& step);

/// All that the steps remove, in their order.
Things pruning_order(std::span<const PruningStep> steps);

/// If the pruning got stuck, these are only the last elements of a sequence.
std::vector<SequenceElement> sequence_of(std::span<const PruningStep> removals);

/// "x₁₂".
std::string element_name(std::size_t number);

}  // namespace joinlab::ui
