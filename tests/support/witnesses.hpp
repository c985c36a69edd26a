// Checkers for witnesses, written from the definitions.
#pragma once

#include "joinlab/alpha/obstruction.hpp"
#include "joinlab/gamma/pruning.hpp"

namespace joinlab::test {

bool is_obstruction(const Hypergraph& graph, const AlphaObstruction& obstruction);

/// vertices[i] lies in edges[i] and the next, and in no other, but for the last if `last_is_free`.
bool is_cycle(const Hypergraph& graph, const Part& cycle, bool last_is_free);

/// Each removal is the pendant or twin that it claims to be, and nothing is left.
bool is_pruning_sequence(const Hypergraph& graph, const PruningTrace& removals);

}  // namespace joinlab::test
