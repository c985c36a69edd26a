#include "joinlab/alpha/union_join.hpp"

namespace joinlab {
namespace {

template <class Observer>
void join_across_separators(const Rehung& tree, const SeparatorOrder& separators, PairSink& sink,
                            Observer report) {
  const Ancestry ancestry(tree.forest);
  const auto& copies = separators.groups.copies;
  // An edge turns up twice exactly if its ends lie below two equal separators, so it is enough to
  // remember which hyperedges have been in 𝔼₁ for the current group.
  IdMap<EdgeId, EdgeId> was_below(tree.forest.parent.size(), none<EdgeId>);
  std::vector<EdgeId> below;   // 𝔼₁
  std::vector<EdgeId> beyond;  // 𝔼₂

  for (const EdgeId group : copies.ids()) {
    for (const EdgeId separator : copies[group]) {
      report(union_join_event::Visited{separator});
      below.clear();
      beyond.assign(1, tree.forest.parent[separator]);
      report(union_join_event::Sided{beyond.front(), false});

      // No superset lies above the separator, or Algorithm 1 would have moved it higher. So the
      // far end of a superset is always its lower end.
      const auto take_far_ends = [&](EdgeId superset_group) {
        for (const EdgeId edge : copies[superset_group]) {
          const bool is_below = ancestry.is_under(edge, separator);
          (is_below ? below : beyond).push_back(edge);
          report(union_join_event::Superset{edge});
          report(union_join_event::Sided{edge, is_below});
        }
      };
      take_far_ends(group);
      for (const EdgeId larger : separators.larger[group]) take_far_ends(larger);

      for (const EdgeId first : below) {
        for (const EdgeId second : beyond) {
          const bool repeated = was_below[second] == group;
          if (!repeated) sink.add(first, second);
          report(union_join_event::Joined{first, second, repeated});
        }
        was_below[first] = group;
      }
    }
  }
}

}  // namespace

void alpha_union_join(const Rehung& tree, const SubsetAlgorithm& subsets, PairSink& sink,
                      UnionJoinTrace* trace) {
  const SeparatorOrder separators = separator_order(tree, subsets);
  observed(trace, [&](auto report) { join_across_separators(tree, separators, sink, report); });
}

}  // namespace joinlab
