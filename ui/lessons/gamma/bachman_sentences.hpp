// What Algorithm 4 says when an element is pruned, and when it comes back.
#pragma once

#include "lessons/gamma/bachman_stages.hpp"

namespace joinlab::ui {

/// The element becomes xᵢ for i = `number`. At a start, so does its partner for the next number.
void tell_pruning(Step& step, const Model& model, const PruningStep& removal, std::size_t number);

/// `stage` is the diagram after the event. This also sets the line of the pseudocode.
void tell_placing(Step& step, const Model& model, const BachmanStages& stages,
                  const BachmanStage& stage, const Placed& event);

}  // namespace joinlab::ui
