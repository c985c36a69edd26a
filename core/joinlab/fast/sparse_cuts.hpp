// A shortcut through Algorithms 1 and 2. One depth-first search finds a join forest that Algorithm
// 1 would leave as it is, checks it, and sorts its separators into a trie, which gives their
// supersets. Not in the paper. O(N), as it gives up on the inputs that would take longer.
#pragma once

#include <optional>

#include "joinlab/alpha/cuts.hpp"
#include "joinlab/fast/prefix_tree.hpp"

namespace joinlab {

/// The hyperedges that hold each distinct separator. cuts.hpp says what a cut and its parts are.
class SparseCuts {
 public:
  /// Nothing for a hypergraph that is cyclic, or takes more than about `patience` steps for each
  /// incidence.
  static std::optional<SparseCuts> of(const Hypergraph& graph, std::uint32_t patience = 24);

  /// Puts each edge of the union join graph into the sink once. O(|G|).
  void union_join(PairSink& sink) const;

  /// Those of `Cuts`, in another order. Nothing if there are more holders than the patience allows.
  std::optional<PartSizes> part_sizes() const;

 private:
  using Range = detail::PrefixTree::Range;

  /// A hyperedge below a separator, and the numbers of its subtree in the forest's pre-order.
  struct Child {
    EdgeId edge;
    std::uint32_t number;
    std::uint32_t subtree_size;

    bool has_below(std::uint32_t other) const { return other - number < subtree_size; }
  };
  struct Cut {
    EdgeId parent;
    /// How many hyperedges hang on this very separator. They begin its first range.
    std::uint32_t copies;
  };

  std::span<const Child> children_in(Range range) const {
    return {children_.data() + range.begin, range.end - range.begin};
  }
  std::span<const Child> copies_of(CutId cut) const {
    return children_in(holders_[cut].front()).first(cuts_[cut].copies);
  }

  std::uint64_t most_steps_ = 0;
  /// Sorted by their separators, as the trie has them.
  std::vector<Child> children_;
  IdMap<CutId, Cut> cuts_;
  /// The ranges of `children_` that hold each cut's separator.
  Lists<CutId, Range> holders_;
};

}  // namespace joinlab
