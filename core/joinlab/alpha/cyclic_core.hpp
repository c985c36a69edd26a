// What is left of a hypergraph once its ears are off. Only that part is hard to decompose.
#pragma once

#include "joinlab/alpha/gyo.hpp"

namespace joinlab {

/// As `gyo_reduction`, but an α-acyclic hypergraph takes O(N). Where the tests for subsets would
/// take too long, it gives `lone_vertices_aside`.
GyoResult ears_and_core(const Hypergraph& graph);

/// Sets aside only the vertices that lie in one hyperedge. O(N).
GyoResult lone_vertices_aside(const Hypergraph& graph);

}  // namespace joinlab
