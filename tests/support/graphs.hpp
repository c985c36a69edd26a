// Small graphs as rows of bits, with naive twins and checkers that are written from the
// definitions.
#pragma once

#include <functional>

#include "joinlab/graphs/decomposition.hpp"
#include "support/naive.hpp"

namespace joinlab::test {

struct SmallGraph {
  std::vector<Mask> near;

  /// The 2-section. Requires at most 31 vertices.
  static SmallGraph of(const Hypergraph& hypergraph);
  Hypergraph pairs() const;
  Adjacency adjacency() const { return adjacency_of(pairs()); }

  Mask all() const { return (Mask{1} << near.size()) - 1; }
  void join(std::size_t first, std::size_t second);
  Mask neighbours_of(Mask set) const;
  bool is_clique(Mask set) const;
  /// The empty set is.
  bool is_connected(Mask set) const;
};

/// Every graph on up to `most_exhaustive` numbered vertices, and seeded random ones on up to 10.
void for_graphs(std::size_t most_exhaustive, const std::function<void(const SmallGraph&)>& check);

/// The maximal ones among the non-empty sets of vertices that pass the test.
std::set<Mask> maximal_sets(const SmallGraph& graph, const std::function<bool(Mask)>& test);

/// Each vertex and edge lies in a part, no part lies in another, and the forest is a join forest.
bool is_decomposition(const SmallGraph& graph, const Decomposition& decomposition);

}  // namespace joinlab::test
