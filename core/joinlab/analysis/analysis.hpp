// The classes and the counts of a hypergraph. Empty hyperedges and vertices in no hyperedge are
// left out of all of them.
#pragma once

#include <optional>
#include <string>

#include "joinlab/analysis/classes.hpp"

namespace joinlab {

struct Analysis {
  std::size_t vertices = 0;
  std::size_t hyperedges = 0;
  std::size_t size = 0;
  std::size_t components = 0;
  /// In the order of `all_classes`.
  std::array<bool, all_classes.size()> classes{};
  std::uint64_t subset_edges = 0;
  /// These are defined for α-acyclic hypergraphs, and the last for γ-acyclic ones.
  std::optional<std::uint64_t> union_join_edges;
  std::optional<std::string> join_trees;
  std::optional<std::size_t> bachman_nodes;

  bool is(Class of) const { return classes.at(static_cast<std::size_t>(of)); }
};

/// Runs no test whose result follows from the others. O(N log(n + m)).
std::array<bool, all_classes.size()> classify(const Hypergraph& graph);

Analysis analyze(const Hypergraph& graph);

}  // namespace joinlab
