#include "joinlab/alpha/union_join_finds.hpp"

namespace joinlab {
namespace {

/// The hyperedges that hold a separator, on its two sides.
struct Sides {
  std::vector<EdgeId> below;   // 𝔼₁
  std::vector<EdgeId> beyond;  // 𝔼₂
};

/// Lines 4 to 7. `join(group, separator, sides)` is line 8.
template <class Observer, class Join>
void for_each_cut(const OrderedForest& tree, Observer report, Join join) {
  const Ancestry ancestry(tree.forest);
  Sides sides;
  for (const EdgeId group : tree.copies.ids()) {
    for (const EdgeId separator : tree.copies[group]) {
      report(union_join_event::Visited{separator});
      sides.below.clear();
      sides.beyond.clear();
      const auto collect = [&](EdgeId edge) {
        const bool is_below = ancestry.is_under(edge, separator);
        (is_below ? sides.below : sides.beyond).push_back(edge);
        report(union_join_event::Sided{edge, is_below});
      };
      const auto collect_far_ends = [&](EdgeId supersets) {
        for (const EdgeId superset : tree.copies[supersets]) {
          report(union_join_event::Superset{superset});
          const bool is_above = superset != separator && ancestry.is_under(separator, superset);
          collect(is_above ? tree.forest.parent[superset] : superset);
        }
      };
      collect(tree.forest.parent[separator]);
      collect_far_ends(group);
      for (const EdgeId larger : tree.larger[group]) collect_far_ends(larger);
      join(group, separator, sides);
    }
  }
}

template <class Observer>
void find_all(const OrderedForest& tree, PairSink& sink, Observer report) {
  // Equal separators are visited from the top down. So an earlier one lay between two hyperedges
  // exactly if the latest ones above them differ.
  IdMap<EdgeId, EdgePair> latest_above(tree.forest.parent.size(), {none<EdgeId>, none<EdgeId>});
  for_each_cut(tree, report, [&](EdgeId group, EdgeId separator, const Sides& sides) {
    const auto part_of = [&](EdgeId edge) {
      return latest_above[edge].first == group ? latest_above[edge].second : none<EdgeId>;
    };
    for (const EdgeId first : sides.below) {
      sink.add_all(first, sides.beyond);
      if constexpr (Observer::listening) {
        for (const EdgeId second : sides.beyond)
          report(union_join_event::Joined{first, second, part_of(first) != part_of(second)});
        latest_above[first] = {group, separator};
      }
    }
  });
}

}  // namespace

Rehung without_rehanging(const Hypergraph& graph, const JoinForest& forest) {
  return {in_pre_order(forest), separators_of(graph, forest)};
}

void union_join_finds(const OrderedForest& tree, PairSink& sink, UnionJoinTrace* trace) {
  observed(trace, [&](auto report) { find_all(tree, sink, report); });
}

std::uint64_t count_finds(const OrderedForest& tree) {
  std::uint64_t finds = 0;
  for_each_cut(tree, Silent{}, [&](EdgeId /*group*/, EdgeId /*separator*/, const Sides& sides) {
    finds += std::uint64_t{sides.below.size()} * sides.beyond.size();
  });
  return finds;
}

}  // namespace joinlab
