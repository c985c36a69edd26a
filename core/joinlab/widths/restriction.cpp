#include "joinlab/widths/restriction.hpp"

#include "joinlab/hypergraph/equal_edges.hpp"

namespace joinlab {
namespace {

std::vector<EdgeId> first_edges(std::size_t count) {
  std::vector<EdgeId> edges;
  edges.reserve(count);
  for (const EdgeId edge : IdRange<EdgeId>(count)) edges.push_back(edge);
  return edges;
}

}  // namespace

Cover Restriction::lifted(Cover cover) const {
  for (auto& [edge, weight] : cover.weights) edge = former.edges[raw(edge)];
  for (auto& [vertex, weight] : cover.packing) vertex = former.vertices[raw(vertex)];
  return cover;
}

Restriction restricted(const Hypergraph& graph, std::vector<VertexId> vertices) {
  std::vector<std::pair<EdgeId, VertexId>> incidences;
  for (const VertexId position : IdRange<VertexId>(vertices.size())) {
    for (const EdgeId edge : graph.holders(vertices[raw(position)]))
      incidences.emplace_back(edge, position);
  }
  std::sort(incidences.begin(), incidences.end());
  Lists<EdgeId, VertexId> members;
  std::vector<EdgeId> holders;
  for (std::size_t at = 0; at < incidences.size(); ++at) {
    members.push(incidences[at].second);
    if (at + 1 < incidences.size() && incidences[at + 1].first == incidences[at].first) continue;
    members.close();
    holders.push_back(incidences[at].first);
  }
  EqualEdges equal = equal_edges(vertices.size(), members, first_edges(members.size()));
  Restriction result{std::move(equal.distinct), {std::move(vertices), {}}};
  for (const EdgeId edge : equal.copies.ids())
    result.former.edges.push_back(holders[raw(equal.copies[edge].front())]);
  return result;
}

Lists<VertexId, VertexId> twin_classes(const Hypergraph& graph,
                                       std::span<const VertexId> vertices) {
  // Twins are the equal hyperedges of the dual.
  Lists<EdgeId, VertexId> dual_edges;
  for (const VertexId vertex : vertices) {
    for (const EdgeId edge : graph.holders(vertex)) dual_edges.push(VertexId{raw(edge)});
    dual_edges.close();
  }
  const EqualEdges equal =
      equal_edges(graph.edge_count(), dual_edges, first_edges(vertices.size()));
  Lists<VertexId, VertexId> classes;
  for (const EdgeId group : equal.copies.ids()) {
    for (const EdgeId position : equal.copies[group]) classes.push(vertices[raw(position)]);
    classes.close();
  }
  return classes;
}

Restriction without_twins(const Hypergraph& graph, const Lists<VertexId, VertexId>& classes) {
  std::vector<VertexId> firsts;
  for (const VertexId twins : classes.ids()) firsts.push_back(classes[twins].front());
  return restricted(graph, std::move(firsts));
}

}  // namespace joinlab
