#include "joinlab/analysis/counted_work.hpp"

#include "joinlab/alpha/deep_join_tree.hpp"
#include "joinlab/alpha/join_tree.hpp"
#include "joinlab/baseline/baselines.hpp"
#include "joinlab/beta/beta_graphs.hpp"
#include "joinlab/beta/lexical_order.hpp"
#include "joinlab/gamma/gamma_graphs.hpp"
#include "joinlab/interval/interval_graphs.hpp"
#include "joinlab/subsets/general_subsets.hpp"

namespace joinlab {
namespace {

PairSink discarding_sink() {
  return PairSink([](std::span<const EdgePair> /*batch*/) {});
}

std::uint64_t interval_work(const Hypergraph& graph, decltype(interval_subsets)* algorithm,
                            PairSink& sink) {
  PathTrace ordering;
  IntervalTrace joining;
  algorithm(graph, join_path(graph, &ordering).value(), sink, &joining);
  return 2 * std::uint64_t{graph.size()} + ordering.size() + joining.size();
}

std::uint64_t counted_subsets(const Hypergraph& graph, Contender contender, PairSink& sink) {
  const std::uint64_t size = graph.size();
  if (contender == Contender::baseline) return counted_baseline_subsets(graph, sink);
  if (contender == Contender::interval) return interval_work(graph, interval_subsets, sink);
  if (contender == Contender::beta) {
    LexicalTrace sorting;
    BetaTrace reading;
    beta_subsets(graph, doubly_lexical_order(graph, &sorting), sink, &reading);
    return 2 * size + sorting.size() + reading.size();
  }
  if (contender == Contender::gamma) {
    const Pruning pruning = prune(graph);
    BachmanTrace building;
    WalkTrace walking;
    gamma_subsets(bachman_diagram(graph, pruning, &building), sink, &walking);
    return size + pruning.removals.size() + building.size() + walking.size();
  }
  return size + counted_general_subsets(graph, sink);
}

std::uint64_t algorithm_2_work(const Hypergraph& graph, Contender contender) {
  SearchTrace searching;
  RehangTrace rehanging;
  const JoinForest found = join_tree(graph, &searching).value();
  const Rehung tree = contender == Contender::without_rehanging
                          ? without_rehanging(graph, deep_join_tree(graph, found))
                          : rehang(graph, found, &rehanging);
  std::uint64_t work = 2 * std::uint64_t{graph.size()} + searching.size() + rehanging.size();
  const OrderedForest ordered = ordered_forest(tree, [&](const Hypergraph& family, PairSink& sink) {
    work += counted_subsets(family, contender, sink);
  });
  return work + count_finds(ordered);
}

}  // namespace

std::uint64_t subsets_work(const Hypergraph& graph, Contender contender) {
  PairSink sink = discarding_sink();
  return counted_subsets(graph, contender, sink);
}

std::uint64_t union_join_work(const Hypergraph& graph, Contender contender) {
  PairSink sink = discarding_sink();
  if (contender == Contender::baseline) return counted_baseline_union_join(graph, sink);
  if (contender == Contender::interval) return interval_work(graph, interval_union_join, sink);
  if (contender != Contender::gamma) return algorithm_2_work(graph, contender);
  const Pruning pruning = prune(graph);
  FlagTrace flagging;
  gamma_union_join(graph, pruning, sink, &flagging);
  return 3 * std::uint64_t{graph.size()} + pruning.removals.size() + flagging.size();
}

}  // namespace joinlab
