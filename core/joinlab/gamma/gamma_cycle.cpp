#include "joinlab/gamma/gamma_cycle.hpp"

#include "joinlab/gamma/pruning.hpp"

namespace joinlab {
namespace {

/// Walks round the incidence graph from `start`, never along the chord (start, `avoided`).
Part walk_round(const Hypergraph& graph, VertexId start, EdgeId avoided) {
  Part cycle;
  VertexId vertex = start;
  EdgeId edge = none<EdgeId>;
  const auto is_chord = [&](VertexId v, EdgeId e) { return v == start && e == avoided; };
  do {
    for (const EdgeId next : graph.holders(vertex)) {
      if (next == edge || is_chord(vertex, next)) continue;
      edge = next;
      break;
    }
    for (const VertexId next : graph.members(edge)) {
      if (next == vertex || is_chord(next, edge)) continue;
      vertex = next;
      break;
    }
    cycle.edges.push_back(edge);
    cycle.vertices.push_back(vertex);
  } while (vertex != start);
  return cycle;
}

bool is_one_ring(const Hypergraph& graph) {
  for (const VertexId vertex : graph.vertices()) {
    if (graph.holders(vertex).size() != 2) return false;
  }
  for (const EdgeId edge : graph.edges()) {
    if (graph.members(edge).size() != 2) return false;
  }
  return walk_round(graph, VertexId{0}, none<EdgeId>).edges.size() == graph.edge_count();
}

}  // namespace

Part minimal_cycle(const Hypergraph& graph, const ClassTest& in_class) {
  const auto unprunable = [](const Hypergraph& part) { return prune(part).stuck; };
  const Part part = minimal_part_outside(graph, in_class, unprunable, is_one_ring);

  // What is left is a ring, or a ring of six nodes with one chord. The walk ends on its start.
  const Hypergraph ring = induced(graph, part);
  VertexId start{0};
  EdgeId chord_end = none<EdgeId>;
  for (const VertexId vertex : ring.vertices()) {
    if (ring.holders(vertex).size() == 3) start = vertex;
  }
  for (const EdgeId edge : ring.edges()) {
    if (ring.members(edge).size() == 3) chord_end = edge;
  }
  return lift(walk_round(ring, start, chord_end), part);
}

std::optional<Part> gamma_cycle(const Hypergraph& graph) {
  if (is_gamma_acyclic(graph)) return std::nullopt;
  return minimal_cycle(graph, is_gamma_acyclic);
}

}  // namespace joinlab
