// The separators of a join forest and their subset graph: line 2 of Algorithm 2. Equal separators
// are merged first, so the m equal separators of a star cost O(m) and not m² arcs.
#pragma once

#include <functional>
#include <optional>

#include "joinlab/alpha/rehang.hpp"
#include "joinlab/hypergraph/equal_edges.hpp"

namespace joinlab {

/// 𝒜: puts the arcs (subset, superset) of a family of sets into the sink.
using SubsetAlgorithm = std::function<void(const Hypergraph&, PairSink&)>;

/// Its ids are those of `groups.distinct`.
struct SeparatorOrder {
  /// The copies of a separator are the hyperedges that have it as their up-separator. After
  /// Algorithm 1, they all have the same parent.
  EqualEdges groups;
  /// For each separator, those that hold it and more.
  Lists<EdgeId, EdgeId> larger;
};

/// O(N) and one call of `subsets`.
SeparatorOrder separator_order(const Rehung& tree, const SubsetAlgorithm& subsets);

/// All that the rest of Algorithm 2 reads. The ids are those of a `SeparatorOrder`.
struct OrderedForest {
  JoinForest forest;
  Lists<EdgeId, EdgeId> copies;
  Lists<EdgeId, EdgeId> larger;
};

OrderedForest ordered_forest(const Rehung& tree, const SubsetAlgorithm& subsets);

/// Lines 1 and 2 from the start, or nothing for a cyclic hypergraph. Each stage is freed before the
/// next, so this takes less memory than the calls one by one.
std::optional<OrderedForest> ordered_forest(const Hypergraph& graph,
                                            const SubsetAlgorithm& subsets);

}  // namespace joinlab
