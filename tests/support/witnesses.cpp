#include "support/witnesses.hpp"

#include <algorithm>
#include <bit>

#include "support/naive.hpp"

namespace joinlab::test {

bool is_obstruction(const Hypergraph& graph, const AlphaObstruction& obstruction) {
  const auto& [vertices, edges] = obstruction.part;
  const std::size_t size = vertices.size();
  const Mask all = mask_of(vertices);
  if (edges.size() != size || static_cast<std::size_t>(std::popcount(all)) != size) return false;
  const auto masks = masks_of(graph);
  const auto bit = [&](std::size_t at) {
    return Mask{1} << raw(obstruction.part.vertices[at % size]);
  };
  const bool cycle = obstruction.kind == AlphaObstruction::Kind::chordless_cycle;

  std::set<Mask> allowed;
  for (std::size_t at = 0; at < size; ++at) {
    const Mask claimed = cycle ? bit(at) | bit(at + 1) : all & ~bit(at);
    if ((masks[raw(edges[at])] & all) != claimed) return false;
    allowed.insert(claimed);
  }
  return size >= (cycle ? 4 : 3) && std::all_of(masks.begin(), masks.end(), [&](Mask mask) {
           if (!cycle) return !is_subset(all, mask);
           return std::popcount(mask & all) < 2 || allowed.count(mask & all) == 1;
         });
}

bool is_cycle(const Hypergraph& graph, const Part& cycle, bool last_is_free) {
  const std::size_t size = cycle.edges.size();
  if (size < 3 || cycle.vertices.size() != size) return false;
  if (std::set(cycle.edges.begin(), cycle.edges.end()).size() != size) return false;
  if (std::set(cycle.vertices.begin(), cycle.vertices.end()).size() != size) return false;
  for (std::size_t vertex = 0; vertex < size; ++vertex) {
    for (std::size_t edge = 0; edge < size; ++edge) {
      const bool beside = edge == vertex || edge == (vertex + 1) % size;
      const bool free = !beside && last_is_free && vertex + 1 == size;
      if (!free && graph.holds(cycle.edges[edge], cycle.vertices[vertex]) != beside) return false;
    }
  }
  return true;
}

bool is_pruning_sequence(const Hypergraph& graph, const PruningTrace& removals) {
  using namespace pruning_event;
  auto masks = masks_of(graph);
  const auto bit = [](VertexId vertex) { return Mask{1} << raw(vertex); };
  const auto holders = [&](VertexId vertex) {
    std::vector<EdgeId> found;
    for (const EdgeId edge : graph.edges()) {
      if ((masks[raw(edge)] & bit(vertex)) != 0) found.push_back(edge);
    }
    return found;
  };
  const auto drop_vertex = [&](VertexId vertex) {
    const bool present = !holders(vertex).empty();
    for (Mask& mask : masks) mask &= ~bit(vertex);
    return present;
  };
  const auto drop_edge = [&](EdgeId edge) { return std::exchange(masks[raw(edge)], 0) != 0; };
  for (const PruningStep& step : removals) {
    const bool legal = match(
        step,
        [&](TwinVertex x) {
          return x.vertex != x.twin && holders(x.vertex) == holders(x.twin) &&
                 drop_vertex(x.vertex);
        },
        [&](TwinEdge x) {
          return x.edge != x.twin && masks[raw(x.edge)] == masks[raw(x.twin)] && drop_edge(x.edge);
        },
        [&](PendantVertex x) {
          return holders(x.vertex) == std::vector{x.holder} && drop_vertex(x.vertex);
        },
        [&](PendantEdge x) { return masks[raw(x.edge)] == bit(x.member) && drop_edge(x.edge); },
        [&](LastPair x) {
          return holders(x.vertex).size() == 1 && masks[raw(x.edge)] == bit(x.vertex) &&
                 drop_edge(x.edge);
        });
    if (!legal) return false;
  }
  return std::all_of(masks.begin(), masks.end(), [](Mask mask) { return mask == 0; });
}

}  // namespace joinlab::test
