#include "joinlab/hypergraph/part.hpp"

#include <algorithm>

namespace joinlab {
namespace {

/// Vertices come first among the nodes of the incidence graph, then hyperedges.
Part part_of(const Hypergraph& graph, std::span<const std::size_t> nodes) {
  Part part;
  for (const std::size_t node : nodes) {
    if (node < graph.vertex_count()) {
      part.vertices.push_back(id_at<VertexId>(node));
    } else {
      part.edges.push_back(id_at<EdgeId>(node - graph.vertex_count()));
    }
  }
  return part;
}

std::vector<std::size_t> breadth_first_nodes(const Hypergraph& graph) {
  const std::size_t first_edge = graph.vertex_count();
  std::vector<std::size_t> nodes;
  std::vector<bool> seen(first_edge + graph.edge_count());
  const auto visit = [&](std::size_t node) {
    if (!seen[node]) nodes.push_back(node);
    seen[node] = true;
  };
  std::size_t next = 0;
  for (const VertexId start : graph.vertices()) {
    for (visit(raw(start)); next < nodes.size(); ++next) {
      const std::size_t node = nodes[next];
      if (node < first_edge) {
        for (const EdgeId edge : graph.holders(id_at<VertexId>(node)))
          visit(first_edge + raw(edge));
      } else {
        for (const VertexId vertex : graph.members(id_at<EdgeId>(node - first_edge))) {
          visit(raw(vertex));
        }
      }
    }
  }
  return nodes;
}

/// All nodes but those from `begin` up to `end`.
Part without(const Hypergraph& graph, std::size_t begin, std::size_t end) {
  std::vector<std::size_t> nodes;
  for (std::size_t node = 0; node < graph.vertex_count() + graph.edge_count(); ++node) {
    if (node < begin || node >= end) nodes.push_back(node);
  }
  return part_of(graph, nodes);
}

/// The shortest start of a breadth-first walk that lies outside the class. Its obstructions lie
/// close together, so they tend to be small.
Part first_part_outside(const Hypergraph& graph, const ClassTest& in_class) {
  const std::vector<std::size_t> nodes = breadth_first_nodes(graph);
  const auto start = [&](std::size_t count) { return part_of(graph, {nodes.data(), count}); };
  return start(first_failing(
      nodes.size(), [&](std::size_t count) { return !in_class(induced(graph, start(count))); }));
}

}  // namespace

Hypergraph induced(const Hypergraph& graph, const Part& part) {
  IdMap<VertexId, VertexId> renamed(graph.vertex_count(), none<VertexId>);
  for (std::size_t at = 0; at < part.vertices.size(); ++at) {
    renamed[part.vertices[at]] = id_at<VertexId>(at);
  }
  std::size_t most = 0;
  for (const EdgeId edge : part.edges) most += graph.members(edge).size();
  auto members =
      Lists<EdgeId, VertexId>::filled(part.edges.size(), most, [&](EdgeId at, VertexId* out) {
        for (const VertexId vertex : graph.members(part.edges[raw(at)])) {
          *out = renamed[vertex];
          out += renamed[vertex] != none<VertexId> ? 1 : 0;
        }
        return out;
      });
  return {part.vertices.size(), std::move(members)};
}

Part lift(const Part& inner, const Part& outer) {
  Part lifted;
  for (const VertexId vertex : inner.vertices)
    lifted.vertices.push_back(outer.vertices[raw(vertex)]);
  for (const EdgeId edge : inner.edges) lifted.edges.push_back(outer.edges[raw(edge)]);
  return lifted;
}

Part breadth_first(const Hypergraph& graph) { return part_of(graph, breadth_first_nodes(graph)); }

Part with_holders(const Hypergraph& graph, std::span<const VertexId> vertices) {
  Part part{{vertices.begin(), vertices.end()}, {}};
  IdMap<EdgeId, bool> is_held(graph.edge_count());
  for (const VertexId vertex : vertices) {
    for (const EdgeId edge : graph.holders(vertex)) is_held[edge] = true;
  }
  for (const EdgeId edge : graph.edges()) {
    if (is_held[edge]) part.edges.push_back(edge);
  }
  return part;
}

std::size_t first_failing(std::size_t most, const std::function<bool(std::size_t)>& fails) {
  std::size_t passing = 0;
  std::size_t failing = most;
  while (failing - passing > 1) {
    const std::size_t next =
        std::min((passing + failing) / 2, std::max<std::size_t>(2 * passing, 16));
    (fails(next) ? failing : passing) = next;
  }
  return failing;
}

Part whole_part(const Hypergraph& graph) {
  Part part;
  for (const VertexId vertex : graph.vertices()) part.vertices.push_back(vertex);
  for (const EdgeId edge : graph.edges()) part.edges.push_back(edge);
  return part;
}

Part analysed_part(const Hypergraph& graph) {
  Part part;
  part.vertices.reserve(graph.vertex_count());
  part.edges.reserve(graph.edge_count());
  for (const VertexId vertex : graph.vertices()) {
    if (!graph.holders(vertex).empty()) part.vertices.push_back(vertex);
  }
  for (const EdgeId edge : graph.edges()) {
    if (!graph.members(edge).empty()) part.edges.push_back(edge);
  }
  return part;
}

Part minimal_part_outside(const Hypergraph& graph, const ClassTest& in_class,
                          const Reduction& reduce, const ClassTest& is_minimal) {
  Part part = first_part_outside(graph, in_class);
  Hypergraph current = induced(graph, part);
  const auto keep = [&](const Part& inner) {
    part = lift(inner, part);
    current = induced(current, inner);
  };
  if (reduce) keep(reduce(current));

  // A reduction renumbers the nodes, so single nodes are tried until a whole round drops none.
  for (std::size_t run = std::max<std::size_t>(part.size() / 2, 1);;) {
    const std::size_t size_before = part.size();
    for (std::size_t begin = 0; begin < part.size();) {
      if (is_minimal && is_minimal(current)) return part;
      const Part rest = without(current, begin, begin + run);
      if (in_class(induced(current, rest))) {
        begin += run;
        continue;
      }
      keep(rest);
      if (reduce) keep(reduce(current));
    }
    if (run == 1 && part.size() == size_before) return part;
    run = std::max<std::size_t>(run / 2, 1);
  }
}

}  // namespace joinlab
