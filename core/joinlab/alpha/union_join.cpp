#include "joinlab/alpha/union_join.hpp"

namespace joinlab {
namespace {

/// Calls `visit` with each separator that holds those of the group, their own first.
template <class Visit>
void for_supersets(const OrderedForest& tree, EdgeId group, Visit visit) {
  for (const EdgeId equal : tree.copies[group]) visit(equal);
  for (const EdgeId larger : tree.larger[group]) {
    for (const EdgeId superset : tree.copies[larger]) visit(superset);
  }
}

/// Lines 1 and 2 have made `tree`.
template <class Observer>
void algorithm_2(const OrderedForest& tree, PairSink& sink, Observer report) {
  const auto& parent = tree.forest.parent;
  const Ancestry ancestry(tree.forest);
  std::vector<EdgeId> below;   // 𝔼₁
  std::vector<EdgeId> beyond;  // 𝔼₂

  // Line 3. E_G is the sink. To add no edge twice, each hyperedge remembers the latest separator
  // that had it in 𝔼₁. Equal separators come from the top down, so an earlier one has already
  // joined two hyperedges exactly if they remember different ones of this group.
  struct Memory {
    EdgeId group = none<EdgeId>;
    EdgeId separator = none<EdgeId>;
  };
  IdMap<EdgeId, Memory> latest_above(parent.size());

  // Line 4.
  for (const EdgeId group : tree.copies.ids()) {
    const auto latest = [&](EdgeId edge) {
      return latest_above[edge].group == group ? latest_above[edge].separator : none<EdgeId>;
    };
    for (const EdgeId separator : tree.copies[group]) {  // S
      report(union_join_event::Visited{separator});
      below.clear();
      beyond.assign(1, parent[separator]);
      report(union_join_event::Sided{parent[separator], false});

      // Line 5.
      for_supersets(tree, group, [&](EdgeId superset) {  // S′
        report(union_join_event::Superset{superset});

        // Line 6. The upper end of S itself is in `beyond` already.
        const bool is_above = superset != separator && ancestry.is_under(separator, superset);
        const EdgeId far_end = is_above ? parent[superset] : superset;

        // Line 7.
        const bool is_below = ancestry.is_under(far_end, separator);
        (is_below ? below : beyond).push_back(far_end);
        report(union_join_event::Sided{far_end, is_below});
      });

      // Line 8.
      for (const EdgeId first : below) {
        for (const EdgeId second : beyond) {
          const bool repeated = latest(first) != latest(second);
          if (!repeated) sink.add(first, second);
          report(union_join_event::Joined{first, second, repeated});
        }
        latest_above[first] = {group, separator};
      }
    }
  }
}

}  // namespace

void alpha_union_join(const Rehung& tree, const SubsetAlgorithm& subsets, PairSink& sink,
                      UnionJoinTrace* trace) {
  alpha_union_join(ordered_forest(tree, subsets), sink, trace);
}

void alpha_union_join(const OrderedForest& tree, PairSink& sink, UnionJoinTrace* trace) {
  observed(trace, [&](auto report) { algorithm_2(tree, sink, report); });
}

Rehung without_rehanging(const Hypergraph& graph, const JoinForest& forest) {
  return {in_pre_order(forest), separators_of(graph, forest)};
}

std::uint64_t count_finds(const OrderedForest& tree) {
  const Ancestry ancestry(tree.forest);
  std::uint64_t finds = 0;
  for (const EdgeId group : tree.copies.ids()) {
    for (const EdgeId separator : tree.copies[group]) {
      std::uint64_t below = 0;
      std::uint64_t beyond = 1;
      for_supersets(tree, group, [&](EdgeId superset) {
        ++(ancestry.is_under(superset, separator) ? below : beyond);
      });
      finds += below * beyond;
    }
  }
  return finds;
}

}  // namespace joinlab
