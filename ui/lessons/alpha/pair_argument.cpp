#include "lessons/alpha/pair_argument.hpp"

#include <algorithm>
#include <tuple>

namespace joinlab::ui {

PairArgument::PairArgument(const Hypergraph& graph, const JoinForest& forest, EdgePair ends)
    : pair(ends), shared(intersection(graph, ends.first, ends.second)) {
  const JoinForest towards_second = rooted_forest(graph, forest.edges(), pair.second);
  for (EdgeId from = pair.first; !towards_second.is_root(from); from = path.back().to) {
    const EdgeId to = towards_second.parent[from];
    std::vector<VertexId> surplus = intersection(graph, from, to);
    std::erase_if(surplus, [&](VertexId vertex) {
      return std::binary_search(shared.begin(), shared.end(), vertex);
    });
    path.push_back({from, to, forest.parent[from] == to ? from : to, std::move(surplus)});
  }
  if (!path.empty() && path.back().to != pair.second) path.clear();
}

const PairArgument::Hop& PairArgument::best_cut() const {
  return *std::min_element(path.begin(), path.end(), [](const Hop& a, const Hop& b) {
    return a.surplus.size() < b.surplus.size();
  });
}

EdgePair telling_pair(const Hypergraph& graph, const JoinForest& forest) {
  // Each pair takes a walk through the whole forest, so a large one offers only its first nodes.
  const std::size_t count =
      std::min<std::size_t>(forest.order.size(), forest.order.size() > 100 ? 10 : 30);
  const auto merit = [](const PairArgument& argument) {
    const auto has_surplus = [](const PairArgument::Hop& hop) { return !hop.surplus.empty(); };
    const bool has_misfit = std::any_of(argument.path.begin(), argument.path.end(), has_surplus);
    return std::tuple(argument.path.size() > 1 && !argument.shared.empty(), has_misfit,
                      argument.is_edge(), std::min<std::size_t>(argument.path.size(), 3));
  };
  PairArgument best(graph, forest, {forest.order[0], forest.order[1]});
  for (std::size_t first = 0; first < count; ++first) {
    for (std::size_t second = first + 1; second < count; ++second) {
      PairArgument other(graph, forest, {forest.order[first], forest.order[second]});
      if (merit(other) > merit(best)) best = std::move(other);
    }
  }
  return best.pair;
}

}  // namespace joinlab::ui
