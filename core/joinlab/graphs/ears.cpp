#include "joinlab/graphs/ears.hpp"

#include "joinlab/alpha/cyclic_core.hpp"
#include "joinlab/alpha/join_tree.hpp"
#include "joinlab/alpha/rehang.hpp"

namespace joinlab {
namespace {

/// One of each set of equal ones. Requires an α-acyclic hypergraph.
Part maximal_edges(const Hypergraph& graph) {
  const RehungLists tree = rehang_to_lists(graph, join_tree(graph).value());
  // After Algorithm 1, a hyperedge that lies in another lies in its parent or in a child.
  IdMap<EdgeId, bool> is_within(graph.edge_count());
  for (const auto& [child, parent] : tree.forest.edges()) {
    const std::size_t shared = tree.separators[child].size();
    if (shared == graph.members(child).size()) {
      is_within[child] = true;
    } else if (shared == graph.members(parent).size()) {
      is_within[parent] = true;
    }
  }
  Part maximal = whole_part(graph);
  std::erase_if(maximal.edges,
                [&](EdgeId edge) { return is_within[edge] || graph.members(edge).empty(); });
  return maximal;
}

}  // namespace

std::optional<Part> core_worth_taking(const Hypergraph& graph) {
  std::uint64_t arcs = 0;
  for (const EdgeId edge : graph.edges())
    arcs += std::uint64_t{graph.members(edge).size()} * graph.members(edge).size();
  if (arcs <= 50'000 + std::uint64_t{8} * graph.size()) return std::nullopt;
  return ears_and_core(graph).stuck;
}

Decomposition with_ears(const Hypergraph& graph, const Part& core, const Hypergraph& core_parts) {
  Lists<EdgeId, VertexId> sets = graph.all_members();
  for (const EdgeId part : core_parts.edges()) {
    for (const VertexId vertex : core_parts.members(part)) sets.push(core.vertices[raw(vertex)]);
    sets.close();
  }
  for (const VertexId vertex : graph.vertices()) {
    if (graph.holders(vertex).empty()) sets.add(std::array{vertex});
  }
  const Hypergraph all(graph.vertex_count(), std::move(sets));
  Hypergraph parts = induced(all, maximal_edges(all));
  JoinForest forest = join_tree(parts).value();
  return {std::move(parts), std::move(forest)};
}

WidthBound with_ears(const Hypergraph& graph, const Part& core, const WidthBound& core_bound) {
  std::span<const VertexId> largest;
  for (const EdgeId edge : graph.edges()) {
    if (graph.members(edge).size() > largest.size()) largest = graph.members(edge);
  }
  WidthBound bound;
  if (largest.size() > core_bound.width) {
    bound.width = largest.size() - 1;
    for (const VertexId vertex : largest) bound.minor.add(std::array{vertex});
    return bound;
  }
  bound.width = core_bound.width;
  for (const std::uint32_t set : core_bound.minor.ids()) {
    for (const VertexId vertex : core_bound.minor[set])
      bound.minor.push(core.vertices[raw(vertex)]);
    bound.minor.close();
  }
  return bound;
}

}  // namespace joinlab
