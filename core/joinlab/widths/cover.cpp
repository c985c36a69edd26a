#include "joinlab/widths/cover.hpp"

#include "joinlab/alpha/cyclic_core.hpp"
#include "joinlab/widths/cheapest_cover.hpp"
#include "joinlab/widths/cover_search.hpp"
#include "joinlab/widths/restriction.hpp"

namespace joinlab {
namespace {

void add_cover(Cover& sum, const Cover& part) {
  sum.bounds.lower += part.bounds.lower;
  sum.bounds.upper += part.bounds.upper;
  sum.weights.insert(sum.weights.end(), part.weights.begin(), part.weights.end());
  sum.packing.insert(sum.packing.end(), part.packing.begin(), part.packing.end());
}

/// The vertices of each component, ascending.
std::vector<std::vector<VertexId>> component_vertices(const Hypergraph& graph) {
  IdMap<VertexId, char> is_reached(graph.vertex_count());
  IdMap<EdgeId, char> is_passed(graph.edge_count());
  std::vector<std::vector<VertexId>> components;
  for (const VertexId start : graph.vertices()) {
    if (std::exchange(is_reached[start], 1) != 0) continue;
    std::vector<VertexId>& component = components.emplace_back(1, start);
    for (std::size_t next = 0; next < component.size(); ++next) {
      for (const EdgeId edge : graph.holders(component[next])) {
        if (std::exchange(is_passed[edge], 1) != 0) continue;
        for (const VertexId vertex : graph.members(edge)) {
          if (std::exchange(is_reached[vertex], 1) == 0) component.push_back(vertex);
        }
      }
    }
    std::sort(component.begin(), component.end());
  }
  return components;
}

/// From the leaves up, a hyperedge is needed if it is the last chance for an uncovered vertex. That
/// holds for fractions too. `cover_component` gets each connected part of what is then uncovered.
Cover cover_by_components(const Hypergraph& graph, Budget& budget, CoverFinder cover_component) {
  const GyoResult reduction = ears_and_core(graph);
  const Part& core = reduction.stuck;
  const JoinForest& ears = reduction.forest;
  IdMap<VertexId, char> is_in_core(graph.vertex_count());
  for (const VertexId vertex : core.vertices) is_in_core[vertex] = 1;
  IdMap<VertexId, char> is_covered(graph.vertex_count());
  Cover cover;
  for (std::size_t at = ears.order.size(); at-- > 0;) {
    const EdgeId edge = ears.order[at];
    const auto members = graph.members(edge);
    const auto needy = std::find_if(members.begin(), members.end(), [&](VertexId vertex) {
      return is_covered[vertex] == 0 && is_in_core[vertex] == 0 &&
             (ears.is_root(edge) || !graph.holds(ears.parent[edge], vertex));
    });
    if (needy == members.end()) continue;
    add_cover(cover, {{1, 1}, {{edge, 1}}, {{*needy, 1}}});
    for (const VertexId vertex : members) is_covered[vertex] = 1;
  }
  std::vector<VertexId> uncovered = core.vertices;
  std::erase_if(uncovered, [&](VertexId vertex) { return is_covered[vertex] != 0; });
  const Restriction rest = without_twins(graph, twin_classes(graph, uncovered));
  for (std::vector<VertexId>& vertices : component_vertices(rest.graph)) {
    const Restriction component = restricted(rest.graph, std::move(vertices));
    add_cover(cover, rest.lifted(component.lifted(cover_component(component.graph, budget))));
  }
  std::sort(cover.weights.begin(), cover.weights.end());
  std::sort(cover.packing.begin(), cover.packing.end());
  return cover;
}

/// The program need not run where the greedy packing proves the greedy cover.
std::optional<Cover> better_than_greedy(const Hypergraph& graph, const Cover& greedy,
                                        Budget& budget) {
  if (greedy.bounds.is_exact()) return std::nullopt;
  return cheapest_cover(graph, std::vector<std::int64_t>(graph.edge_count(), 1), budget);
}

Cover fractional_cover_of_component(const Hypergraph& graph, Budget& budget) {
  const Cover greedy = greedy_cover(graph);
  return better_than_greedy(graph, greedy, budget).value_or(greedy);
}

Cover cover_of_component(const Hypergraph& graph, Budget& budget) {
  Cover cover = greedy_cover(graph);
  if (std::optional<Cover> relaxed = better_than_greedy(graph, cover, budget)) {
    cover.bounds.lower = relaxed->bounds.lower.rounded_up();
    cover.packing = std::move(relaxed->packing);
  }
  search_least_cover(graph, cover, budget);
  return cover;
}

}  // namespace

Cover least_cover(const Hypergraph& graph, Budget& budget) {
  return cover_by_components(graph, budget, cover_of_component);
}

Cover least_fractional_cover(const Hypergraph& graph, Budget& budget) {
  return cover_by_components(graph, budget, fractional_cover_of_component);
}

IdMap<VertexId, Fraction> coverage(const Hypergraph& graph, const Weights<EdgeId>& weights) {
  IdMap<VertexId, Fraction> sums(graph.vertex_count());
  for (const auto& [edge, weight] : weights) {
    for (const VertexId vertex : graph.members(edge)) sums[vertex] += weight;
  }
  return sums;
}

}  // namespace joinlab
