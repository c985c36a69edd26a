#include "lessons/alpha/union_join_story.hpp"

#include <map>

#include "joinlab/alpha/union_join.hpp"

namespace joinlab::ui {

UnionJoinStory::UnionJoinStory(const Model& model, Rehung with_separators,
                               const SubsetAlgorithm& subsets)
    : tree(std::move(with_separators)),
      order(ordered_forest(tree, subsets)),
      graph(model, GrowingGraph::Kind::undirected) {
  graph.take_edges([&](PairSink& sink, bool traced) {
    traced ? record(sink) : alpha_union_join(rehang(model.graph(), tree.forest), subsets, sink);
  });
  graph.order_nodes(tree.forest.order);
  Moment latest{3};
  for (const Visit& visit : visits) {
    latest.visit = &visit;
    latest.find = nullptr;
    for (latest.line = 4; latest.line < 8; ++latest.line) moments.push_back(latest);
    for (const Find& find : visit.finds) {
      latest.find = &find;
      latest.edges = std::max(latest.edges, find.edge + 1);
      finders_[find.edge].separators.push_back(visit.separator);
      finders_[find.edge].times.push_back(++latest.finds);
      moments.push_back(latest);
    }
  }
  moments.push_back({8, nullptr, nullptr, latest.edges, latest.finds});
}

void UnionJoinStory::record(PairSink& sink) {
  UnionJoinTrace trace;
  alpha_union_join(order, sink, &trace);
  std::map<EdgePair, std::size_t> positions;
  for (const auto& event : trace) {
    match(
        event, [&](union_join_event::Visited step) { visits.push_back({step.separator}); },
        [&](union_join_event::Superset step) { visits.back().supersets.push_back(step.separator); },
        [&](union_join_event::Sided step) {
          (step.below ? visits.back().below : visits.back().beyond).push_back(step.edge);
        },
        [&](union_join_event::Joined step) {
          const auto known =
              positions.try_emplace(std::minmax(step.below, step.beyond), positions.size()).first;
          visits.back().finds.push_back({step.below, step.beyond, known->second});
        });
  }
  finders_.resize(positions.size());
}

std::span<const EdgeId> UnionJoinStory::finders_of(std::size_t edge, const Moment& now) const {
  const auto& [separators, times] = finders_[edge];
  const auto end = std::upper_bound(times.begin(), times.end(), now.finds);
  return {separators.data(), static_cast<std::size_t>(end - times.begin())};
}

}  // namespace joinlab::ui
