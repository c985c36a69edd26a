#include "joinlab/beta/cycles.hpp"

#include <algorithm>

#include "joinlab/beta/gamma_free.hpp"
#include "joinlab/beta/lexical_order.hpp"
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

/// The last entry of `later` that `earlier` lacks. Requires that the lists agree after it.
template <class Id>
Id last_difference(std::span<const Id> earlier, std::span<const Id> later) {
  return *std::mismatch(earlier.rbegin(), earlier.rend(), later.rbegin(), later.rend()).second;
}

/// Dropping nodes finds a short cycle, but takes a class test for each node of the result. So where
/// the cycle may be long, it is taken from a Γ. Without a Γ, a γ-cycle has only six nodes.
Part nodes_of_cycle(const Hypergraph& graph, const ClassTest& in_class, std::size_t few) {
  if (const Part start = early_part_outside(graph, in_class, few); start.size() > few) {
    if (const auto cycle = cycle_from_gamma_pattern(induced(graph, start)))
      return lift(*cycle, start);
  }
  const auto unprunable = [](const Hypergraph& part) { return prune(part).stuck; };
  return minimal_part_outside(graph, in_class, unprunable, is_one_ring);
}

}  // namespace

std::optional<Part> cycle_from_gamma_pattern(const Hypergraph& graph) {
  const Part order = doubly_lexical_order(graph);
  const Hypergraph matrix = induced(graph, order);
  const auto pattern = find_gamma_pattern(matrix, whole_part(matrix));
  if (!pattern) return std::nullopt;
  // The two last rows differ in a later column, and the two last columns in a later row. These
  // lengthen a path at both its ends, until they meet in a 1.
  Part cycle{{pattern->top, pattern->bottom}, {pattern->left, pattern->right}};
  auto& [rows, columns] = cycle;
  for (std::size_t last = 1; !matrix.holds(columns[last], rows[last]); ++last) {
    rows.push_back(
        last_difference(matrix.members(columns[last - 1]), matrix.members(columns[last])));
    columns.push_back(last_difference(matrix.holders(rows[last - 1]), matrix.holders(rows[last])));
  }
  cycle = lift(cycle, order);
  std::sort(rows.begin(), rows.end());
  std::sort(columns.begin(), columns.end());
  return cycle;
}

Part minimal_cycle(const Hypergraph& graph, const ClassTest& in_class, std::size_t few) {
  const Part part = nodes_of_cycle(graph, in_class, few);

  // It is a ring, or a ring of six nodes with one chord. The walk ends on its start.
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

std::optional<Part> beta_cycle(const Hypergraph& graph) {
  if (is_beta_acyclic(graph)) return std::nullopt;
  return minimal_cycle(graph, is_beta_acyclic);
}

std::optional<Part> gamma_cycle(const Hypergraph& graph) {
  if (is_gamma_acyclic(graph)) return std::nullopt;
  return minimal_cycle(graph, is_gamma_acyclic);
}

}  // namespace joinlab
