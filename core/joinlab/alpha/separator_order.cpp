#include "joinlab/alpha/separator_order.hpp"

#include "joinlab/alpha/join_tree.hpp"

namespace joinlab {
namespace {

Lists<EdgeId, EdgeId> superset_lists(const Hypergraph& family, const SubsetAlgorithm& subsets) {
  const auto batches = collect_batches([&](PairSink& sink) { subsets(family, sink); });
  return Lists<EdgeId, EdgeId>::grouped(family.edge_count(), [&](auto emit) {
    for (const auto& batch : batches) {
      for (const auto& [subset, superset] : batch) emit(subset, superset);
    }
  });
}

SeparatorOrder order_of(EqualEdges groups, const SubsetAlgorithm& subsets) {
  auto larger = superset_lists(groups.distinct, subsets);
  return {std::move(groups), std::move(larger)};
}

OrderedForest with_order(JoinForest forest, SeparatorOrder order) {
  return {std::move(forest), std::move(order.groups.copies), std::move(order.larger)};
}

}  // namespace

SeparatorOrder separator_order(const Rehung& tree, const SubsetAlgorithm& subsets) {
  return order_of(equal_edges(tree.separators, tree.forest.order), subsets);
}

OrderedForest ordered_forest(const Rehung& tree, const SubsetAlgorithm& subsets) {
  return with_order(tree.forest, separator_order(tree, subsets));
}

std::optional<OrderedForest> ordered_forest(const Hypergraph& graph,
                                            const SubsetAlgorithm& subsets) {
  auto found = join_tree(graph);
  if (!found) return std::nullopt;
  RehungLists tree = rehang_to_lists(graph, *found);
  found.reset();
  EqualEdges groups = equal_edges(graph.vertex_count(), tree.separators, tree.forest.order);
  tree.separators = {};
  return with_order(std::move(tree.forest), order_of(std::move(groups), subsets));
}

}  // namespace joinlab
