#include "support/graphs.hpp"

#include <catch_amalgamated.hpp>

#include "support/samples.hpp"

namespace joinlab::test {

SmallGraph SmallGraph::of(const Hypergraph& hypergraph) {
  SmallGraph graph{std::vector<Mask>(hypergraph.vertex_count())};
  for (const EdgeId edge : hypergraph.edges()) {
    for (const VertexId vertex : hypergraph.members(edge))
      graph.near[raw(vertex)] |= mask_of(hypergraph.members(edge)) & ~(Mask{1} << raw(vertex));
  }
  return graph;
}

Hypergraph SmallGraph::pairs() const {
  Lists<EdgeId, VertexId> members;
  for (std::uint32_t second = 0; second < near.size(); ++second) {
    for (std::uint32_t first = 0; first < second; ++first) {
      if ((near[first] >> second & 1) != 0)
        members.add(std::array{VertexId{first}, VertexId{second}});
    }
  }
  return {near.size(), std::move(members)};
}

void SmallGraph::join(std::size_t first, std::size_t second) {
  near[first] |= Mask{1} << second;
  near[second] |= Mask{1} << first;
}

Mask SmallGraph::neighbours_of(Mask set) const {
  Mask found = 0;
  for (std::size_t vertex = 0; vertex < near.size(); ++vertex)
    found |= (set >> vertex & 1) != 0 ? near[vertex] : 0;
  return found & ~set;
}

bool SmallGraph::is_clique(Mask set) const {
  for (std::size_t vertex = 0; vertex < near.size(); ++vertex) {
    if ((set >> vertex & 1) != 0 && !is_subset(set, near[vertex] | Mask{1} << vertex)) return false;
  }
  return true;
}

bool SmallGraph::is_connected(Mask set) const {
  Mask reached = set & (~set + 1);
  while (const Mask more = neighbours_of(reached) & set) reached |= more;
  return reached == set;
}

void for_graphs(std::size_t most_exhaustive, const std::function<void(const SmallGraph&)>& check) {
  const auto try_one = [&](std::size_t count, const std::function<bool()>& has_next_edge) {
    SmallGraph graph{std::vector<Mask>(count)};
    for (std::size_t second = 0; second < count; ++second) {
      for (std::size_t first = 0; first < second; ++first) {
        if (has_next_edge()) graph.join(first, second);
      }
    }
    CAPTURE(graph.near);
    check(graph);
  };
  for (std::size_t count = 0; count <= most_exhaustive; ++count) {
    for (std::uint32_t code = 0; code < 1U << (count * count - count) / 2; ++code)
      try_one(count, [rest = 2 * code]() mutable { return ((rest /= 2) & 1) != 0; });
  }
  Random random(17);
  for (int round = 0; round < 150; ++round) {
    const std::uint32_t density = 1 + random.below(7);
    try_one(7 + random.below(4), [&] { return random.below(9) < density; });
  }
}

std::set<Mask> maximal_sets(const SmallGraph& graph, const std::function<bool(Mask)>& test) {
  std::set<Mask> found;
  for (Mask set = graph.all(); set > 0; --set) {
    if (std::none_of(found.begin(), found.end(),
                     [&](Mask larger) { return is_subset(set, larger); }) &&
        test(set))
      found.insert(set);
  }
  return found;
}

bool is_decomposition(const SmallGraph& graph, const Decomposition& decomposition) {
  const std::vector<Mask> parts = masks_of(decomposition.parts);
  const auto holders = [&](Mask set) {
    return std::count_if(parts.begin(), parts.end(),
                         [&](Mask part) { return is_subset(set, part); });
  };
  for (std::size_t vertex = 0; vertex < graph.near.size(); ++vertex) {
    if (holders(Mask{1} << vertex) == 0) return false;
  }
  const std::vector<Mask> edges = masks_of(graph.pairs());
  return std::all_of(edges.begin(), edges.end(), [&](Mask edge) { return holders(edge) > 0; }) &&
         std::all_of(parts.begin(), parts.end(), [&](Mask part) { return holders(part) == 1; }) &&
         is_join_forest(decomposition.parts, decomposition.forest);
}

}  // namespace joinlab::test
