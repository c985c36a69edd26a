#include "joinlab/alpha/union_join.hpp"

namespace joinlab {
namespace {

template <class Observer>
void join_across_separators(const OrderedForest& tree, PairSink& sink, Observer report) {
  const Ancestry ancestry(tree.forest);
  const auto& copies = tree.copies;
  // An edge turns up twice exactly if its ends lie below two equal separators, so it is enough to
  // remember which far ends have been in 𝔼₁ for the current group.
  struct FarEnd {
    EdgeId edge;
    std::uint32_t number;
    bool was_below = false;
  };
  std::vector<FarEnd> far_ends;
  std::vector<EdgeId> below;   // 𝔼₁
  std::vector<EdgeId> beyond;  // 𝔼₂, less those that would repeat an edge
  std::vector<std::pair<EdgeId, bool>> reported;

  for (const EdgeId group : copies.ids()) {
    // No superset lies above the separator, or Algorithm 1 would have moved it higher. So the far
    // end of a superset is always its lower end.
    const auto take_far_ends = [&](EdgeId superset_group) {
      for (const EdgeId edge : copies[superset_group])
        far_ends.push_back({edge, ancestry.number(edge)});
    };
    far_ends.clear();
    take_far_ends(group);
    for (const EdgeId larger : tree.larger[group]) take_far_ends(larger);

    for (const EdgeId separator : copies[group]) {
      report(union_join_event::Visited{separator});
      below.clear();
      beyond.assign(1, tree.forest.parent[separator]);
      report(union_join_event::Sided{beyond.front(), false});
      if constexpr (Observer::listening) reported.assign(1, {beyond.front(), false});
      for (FarEnd& end : far_ends) {
        const bool is_below = ancestry.has_number(separator, end.number);
        if (is_below || !end.was_below) (is_below ? below : beyond).push_back(end.edge);
        if (Observer::listening && !is_below) reported.emplace_back(end.edge, end.was_below);
        end.was_below = end.was_below || is_below;
        report(union_join_event::Superset{end.edge});
        report(union_join_event::Sided{end.edge, is_below});
      }
      for (const EdgeId first : below) {
        sink.add_all(first, beyond);
        for (const auto& [second, repeated] : reported)
          report(union_join_event::Joined{first, second, repeated});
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
  observed(trace, [&](auto report) { join_across_separators(tree, sink, report); });
}

}  // namespace joinlab
