// Berge-acyclicity: the incidence graph is a forest. O(N).
#pragma once

#include <variant>

#include "joinlab/gamma/pruning.hpp"

namespace joinlab {

/// Either a pruning sequence of pendants alone, or a Berge cycle: two or more distinct hyperedges
/// and as many distinct vertices, where vertices[i] lies in edges[i] and in the next one.
std::variant<Pruning, Part> berge_test(const Hypergraph& graph);

bool is_berge_acyclic(const Hypergraph& graph);

}  // namespace joinlab
