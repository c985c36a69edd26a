// All join forests at once. For a separator S, cutting the tree edges that carry exactly S splits
// the hyperedges that hold S into parts. A join forest is any choice, for each S, of edges that
// join its parts into a tree; the union join edges with intersection S are all pairs from different
// parts.
#pragma once

#include <optional>

#include "joinlab/alpha/separator_order.hpp"

namespace joinlab {

enum class CutId : std::uint32_t {};

/// For each cut, how many hyperedges lie in each of its parts.
using PartSizes = Lists<CutId, std::uint32_t>;

/// One cut for each distinct separator. Below, |G′| is the size of their subset graph.
class Cuts {
 public:
  /// O(N + |G′| log m) and one call of `subsets`.
  Cuts(const Rehung& tree, const SubsetAlgorithm& subsets) : Cuts(ordered_forest(tree, subsets)) {}
  explicit Cuts(const OrderedForest& tree);

  IdRange<CutId> ids() const { return part_sizes_.ids(); }
  /// Two or more.
  std::span<const std::uint32_t> part_sizes(CutId cut) const { return part_sizes_[cut]; }
  const PartSizes& all_part_sizes() const { return part_sizes_; }
  /// How many hyperedges hold the separator.
  std::uint32_t holder_count(CutId cut) const { return pieces_[cut].back().end_number; }

  struct Holder {
    EdgeId edge;
    std::uint32_t part;
  };
  /// The hyperedges that hold the separator are numbered part by part. O(log m).
  Holder holder(CutId cut, std::uint32_t number) const;

 private:
  /// A run of holders, by where it ends in `edges_` and in the numbering of its cut.
  struct Piece {
    std::uint32_t part;
    std::uint32_t end;
    std::uint32_t end_number;
  };

  std::vector<EdgeId> edges_;
  Lists<CutId, Piece> pieces_;
  PartSizes part_sizes_;
};

/// The number of edges of the union join graph, without listing them. O(m).
std::uint64_t union_join_edge_count(const PartSizes& part_sizes);
inline std::uint64_t union_join_edge_count(const Cuts& cuts) {
  return union_join_edge_count(cuts.all_part_sizes());
}

/// An edge that some join forest has and the one that the cuts came from lacks, or nothing if there
/// is only one join forest. `explain_pair` turns it into a second forest. O(m).
std::optional<EdgePair> edge_of_another_tree(const Cuts& cuts);

}  // namespace joinlab
