// Why a hypergraph has no join tree. It has one exactly if its 2-section is chordal and each clique
// of that lies in a hyperedge (Beeri, Fagin, Maier and Yannakakis, JACM 30, 1983; Section 4.2).
// O(N log N).
#pragma once

#include <optional>

#include "joinlab/hypergraph/part.hpp"

namespace joinlab {

struct AlphaObstruction {
  enum class Kind {
    /// Four or more vertices. edges[i] holds vertices[i] and the next one round the cycle, and no
    /// hyperedge holds two vertices that are not neighbours on it.
    chordless_cycle,
    /// Three or more vertices that no hyperedge holds together. edges[i] holds all but vertices[i].
    uncovered_clique,
  };
  Kind kind;
  Part part;
};

/// Nothing if the hypergraph is α-acyclic.
std::optional<AlphaObstruction> alpha_obstruction(const Hypergraph& graph);

/// The same without the test. Requires a hypergraph that is not α-acyclic.
AlphaObstruction obstruction_of_cyclic(const Hypergraph& graph);

}  // namespace joinlab
