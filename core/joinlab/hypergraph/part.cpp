#include "joinlab/hypergraph/part.hpp"

#include <algorithm>

namespace joinlab {
namespace {

/// A breadth-first walk that goes only as far as it is asked to.
class Walk {
 public:
  explicit Walk(const Hypergraph& graph)
      : graph_(graph), seen_(graph.vertex_count() + graph.edge_count()) {}

  /// All of it, if it has fewer nodes.
  Part first_nodes(std::size_t count) {
    while (nodes_.size() < count && go_on()) continue;
    return part_of_nodes(graph_, {nodes_.data(), std::min(count, nodes_.size())});
  }

  /// Requires that there are so many.
  std::span<const VertexId> first_vertices(std::size_t count) {
    while (vertices_.size() < count && go_on()) continue;
    return {vertices_.data(), count};
  }

 private:
  void visit(std::size_t node) {
    if (seen_[node]) return;
    seen_[node] = true;
    nodes_.push_back(id_at<std::uint32_t>(node));
    if (node < graph_.vertex_count()) vertices_.push_back(id_at<VertexId>(node));
  }

  bool go_on() {
    const std::size_t first_edge = graph_.vertex_count();
    while (next_ == nodes_.size() && start_ < first_edge) visit(start_++);
    if (next_ == nodes_.size()) return false;
    const std::size_t node = nodes_[next_++];
    if (node < first_edge) {
      for (const EdgeId edge : graph_.holders(id_at<VertexId>(node))) visit(first_edge + raw(edge));
    } else {
      for (const VertexId vertex : graph_.members(id_at<EdgeId>(node - first_edge)))
        visit(raw(vertex));
    }
    return true;
  }

  const Hypergraph& graph_;
  std::vector<bool> seen_;
  std::vector<std::uint32_t> nodes_;
  std::vector<VertexId> vertices_;
  std::size_t next_ = 0;
  /// The first vertex that has not been tried as the start of a component.
  std::size_t start_ = 0;
};

/// All nodes but those from `begin` up to `end`.
Part without(const Hypergraph& graph, std::size_t begin, std::size_t end) {
  std::vector<std::uint32_t> nodes;
  for (std::uint32_t node = 0; node < graph.vertex_count() + graph.edge_count(); ++node) {
    if (node < begin || node >= end) nodes.push_back(node);
  }
  return part_of_nodes(graph, nodes);
}

/// The shortest start of a breadth-first walk that lies outside the class. Its obstructions lie
/// close together, so they tend to be small.
Part first_part_outside(const Hypergraph& graph, const ClassTest& in_class) {
  Walk walk(graph);
  return walk.first_nodes(first_failing(
      graph.vertex_count() + graph.edge_count(),
      [&](std::size_t count) { return !in_class(induced(graph, walk.first_nodes(count))); }));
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

Part early_part_outside(const Hypergraph& graph, const ClassTest& in_class, std::size_t least) {
  Walk walk(graph);
  for (std::size_t count = least;; count *= 2) {
    Part start = walk.first_nodes(count);
    if (start.size() < count || !in_class(induced(graph, start))) return start;
  }
}

Part first_vertices_outside(const Hypergraph& graph, const ClassTest& in_class) {
  Walk walk(graph);
  const auto start = [&](std::size_t count) {
    return with_holders(graph, walk.first_vertices(count));
  };
  return start(first_failing(graph.vertex_count(), [&](std::size_t count) {
    return !in_class(induced(graph, start(count)));
  }));
}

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

Part part_of_nodes(const Hypergraph& graph, std::span<const std::uint32_t> nodes) {
  Part part;
  part.vertices.reserve(std::min(nodes.size(), graph.vertex_count()));
  part.edges.reserve(std::min(nodes.size(), graph.edge_count()));
  for (const std::uint32_t node : nodes) {
    if (node < graph.vertex_count()) {
      part.vertices.push_back(VertexId{node});
    } else {
      part.edges.push_back(id_at<EdgeId>(node - graph.vertex_count()));
    }
  }
  return part;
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
