#include "joinlab/graphs/width_bound.hpp"

#include "joinlab/graphs/changing_graph.hpp"
#include "joinlab/graphs/least_key.hpp"

namespace joinlab {
namespace {

/// The sets that there are after the contractions. A vertex that went into `none` was deleted.
Lists<std::uint32_t, VertexId> sets_after(std::span<const VertexPair> contractions,
                                          std::size_t vertex_count) {
  IdMap<VertexId, std::uint32_t> set_of(vertex_count);
  for (const VertexPair& one : contractions) set_of[one.first] = none<std::uint32_t>;
  std::uint32_t count = 0;
  for (std::uint32_t& set : set_of) {
    if (set == 0) set = count++;
  }
  for (auto one = contractions.rbegin(); one != contractions.rend(); ++one) {
    if (one->second != none<VertexId>) set_of[one->first] = set_of[one->second];
  }
  return Lists<std::uint32_t, VertexId>::grouped(count, [&](auto emit) {
    for (const VertexId vertex : set_of.ids()) {
      if (set_of[vertex] != none<std::uint32_t>) emit(set_of[vertex], vertex);
    }
  });
}

/// `none` if there is no neighbour.
VertexId least_alike(const ChangingGraph& graph, VertexId vertex, std::span<const VertexId> near) {
  std::pair best{std::pair(none<std::uint32_t>, 0U), none<VertexId>};
  for (const VertexId other : near)
    best = std::min(best, {{graph.count_common(vertex, other), graph.degree(other)}, other});
  return best.second;
}

}  // namespace

WidthBound width_bound(const Adjacency& graph) {
  ChangingGraph minor(graph);
  LeastKey by_degree(graph.size());
  const auto update = [&](VertexId vertex) {
    by_degree.set(vertex, {minor.degree(vertex), raw(vertex)});
  };
  for (const VertexId vertex : graph.ids()) update(vertex);
  std::vector<VertexPair> contractions;
  std::size_t width = 0;
  std::size_t reached_after = 0;
  while (graph.size() - contractions.size() > width + 1) {
    const VertexId vertex = by_degree.least();
    const std::vector<VertexId> near = minor.neighbours(vertex);
    if (near.size() > width) reached_after = contractions.size();
    width = std::max(width, near.size());
    const VertexId into = least_alike(minor, vertex, near);
    minor.isolate(vertex);
    by_degree.remove(vertex);
    for (const VertexId other : near) {
      if (other != into && !minor.joins(into, other)) minor.join(into, other);
    }
    for (const VertexId other : near) update(other);
    contractions.emplace_back(vertex, into);
  }
  return {width, sets_after({contractions.data(), reached_after}, graph.size())};
}

}  // namespace joinlab
