// Edge covers: weights on the hyperedges that give each vertex 1 or more. A vertex that lies in no
// hyperedge needs none. On an α-acyclic hypergraph, both optima are equal and take O(N).
#pragma once

#include "joinlab/hypergraph/hypergraph.hpp"
#include "joinlab/numbers/fraction.hpp"
#include "joinlab/widths/budget.hpp"

namespace joinlab {

/// The ids ascend, and those with the weight 0 are left out.
template <class Id>
using Weights = std::vector<std::pair<Id, Fraction>>;

template <class Id>
Fraction total_of(const Weights<Id>& weights) {
  Fraction total;
  for (const auto& [id, weight] : weights) total += weight;
  return total;
}

/// What a search knows of a least value. Its witness has the value `upper`.
struct Bounds {
  Fraction lower;
  Fraction upper;

  bool is_exact() const { return lower == upper; }
};

struct Cover {
  Bounds bounds;
  Weights<EdgeId> weights;
  /// Weights on the vertices, of which no hyperedge holds more than 1. No cover weighs less.
  Weights<VertexId> packing;
};

/// ρ, with all weights 1, by branch and bound. The problem is NP-hard.
Cover least_cover(const Hypergraph& graph, Budget& budget);

/// ρ*, by linear programming. The packing has the weight of the lower bound.
Cover least_fractional_cover(const Hypergraph& graph, Budget& budget);

/// Either of those two.
using CoverFinder = Cover (*)(const Hypergraph&, Budget&);

/// For each vertex, the weight of the hyperedges that hold it.
IdMap<VertexId, Fraction> coverage(const Hypergraph& graph, const Weights<EdgeId>& weights);

}  // namespace joinlab
