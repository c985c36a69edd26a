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

}  // namespace

SeparatorOrder separator_order(const Rehung& tree, const SubsetAlgorithm& subsets) {
  EqualEdges groups = equal_edges(tree.separators, tree.forest.order);
  auto larger = superset_lists(groups.distinct, subsets);
  return {std::move(groups), std::move(larger)};
}

OrderedForest ordered_forest(const Rehung& tree, const SubsetAlgorithm& subsets) {
  SeparatorOrder order = separator_order(tree, subsets);
  return {tree.forest, std::move(order.groups.copies), std::move(order.larger)};
}

std::optional<OrderedForest> ordered_forest(const Hypergraph& graph,
                                            const SubsetAlgorithm& subsets) {
  auto found = join_tree(graph);
  if (!found) return std::nullopt;
  RehungLists tree = rehang_to_lists(graph, *found);
  found.reset();
  EqualEdges groups = equal_edges(graph.vertex_count(), tree.separators, tree.forest.order);
  tree.separators = {};
  return OrderedForest{std::move(tree.forest), std::move(groups.copies),
                       superset_lists(groups.distinct, subsets)};
}

}  // namespace joinlab
