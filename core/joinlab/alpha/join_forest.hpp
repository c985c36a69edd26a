// A rooted join tree for each component of a hypergraph (Section 1.1).
#pragma once

#include <optional>
#include <vector>

#include "joinlab/hypergraph/hypergraph.hpp"
#include "joinlab/hypergraph/pair_sink.hpp"

namespace joinlab {

struct JoinForest {
  /// `none` for roots and for empty hyperedges.
  IdMap<EdgeId, EdgeId> parent;
  /// The non-empty hyperedges, each after its parent.
  std::vector<EdgeId> order;

  bool is_root(EdgeId edge) const { return parent[edge] == none<EdgeId>; }
  /// Each list follows `order`.
  Lists<EdgeId, EdgeId> children() const;
  /// The tree edges as (child, parent), following `order`.
  std::vector<EdgePair> edges() const;
};

/// The same forest, with `order` a pre-order in which siblings keep their order. O(m).
JoinForest in_pre_order(const JoinForest& forest);

/// Roots a forest that is given by its edges. `root` roots its own tree, and the lowest id every
/// other. O(m). Throws std::invalid_argument if the edges hold a cycle or touch an empty hyperedge.
JoinForest rooted_forest(const Hypergraph& graph, std::span<const EdgePair> edges,
                         EdgeId root = none<EdgeId>);

/// The join forest with these edges, or nothing if they do not make one. Edges between hyperedges
/// that share nothing, as tree decompositions have them, are left out. O(m + the sizes of all
/// edges' ends).
std::optional<JoinForest> as_join_forest(const Hypergraph& graph, std::span<const EdgePair> edges);

/// Hyperedge i is what hyperedge i shares with its parent. The forest need not be a join forest.
Hypergraph separators_of(const Hypergraph& graph, const JoinForest& forest);

/// Pre-order numbers, which tell ancestors in constant time.
class Ancestry {
 public:
  explicit Ancestry(const JoinForest& forest);

  std::uint32_t number(EdgeId edge) const { return first_[edge]; }
  /// Whether `edge` is `top` or one of its descendants.
  bool is_under(EdgeId edge, EdgeId top) const { return has_number(top, first_[edge]); }
  /// The same for the hyperedge of that number.
  bool has_number(EdgeId top, std::uint32_t number) const {
    return number - first_[top] < size_[top];
  }

 private:
  IdMap<EdgeId, std::uint32_t> first_;
  IdMap<EdgeId, std::uint32_t> size_;
};

}  // namespace joinlab
