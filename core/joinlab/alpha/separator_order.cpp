#include "joinlab/alpha/separator_order.hpp"

namespace joinlab {

SeparatorOrder separator_order(const Rehung& tree, const SubsetAlgorithm& subsets) {
  EqualEdges groups = equal_edges(tree.separators, tree.forest.order);
  const auto arcs = collect_pairs([&](PairSink& sink) { subsets(groups.distinct, sink); });
  auto larger = Lists<EdgeId, EdgeId>::grouped(groups.distinct.edge_count(), [&](auto emit) {
    for (const auto& [subset, superset] : arcs) emit(subset, superset);
  });
  return {std::move(groups), std::move(larger)};
}

}  // namespace joinlab
