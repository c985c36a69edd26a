// Parts of a hypergraph, as induced subgraphs of its incidence graph, and the search for a minimal
// part that still lies outside a class.
#pragma once

#include <functional>
#include <vector>

#include "joinlab/hypergraph/hypergraph.hpp"

namespace joinlab {

struct Part {
  std::vector<VertexId> vertices;
  std::vector<EdgeId> edges;

  std::size_t size() const { return vertices.size() + edges.size(); }
  bool operator==(const Part&) const = default;
};

/// The chosen hyperedges, cut down to the chosen vertices. Ids are positions in the part's lists.
Hypergraph induced(const Hypergraph& graph, const Part& part);

/// Translates a part of `induced(graph, outer)` back to the ids of `graph`.
Part lift(const Part& inner, const Part& outer);

/// These nodes of the incidence graph, in their order. Its vertices are numbered first, and its
/// hyperedges from n on.
Part part_of_nodes(const Hypergraph& graph, std::span<const std::uint32_t> nodes);

/// All vertices and all hyperedges, ascending.
Part whole_part(const Hypergraph& graph);

/// The non-empty hyperedges and the vertices that lie in one, ascending.
Part analysed_part(const Hypergraph& graph);

/// These vertices, with the hyperedges that hold one of them, ascending.
Part with_holders(const Hypergraph& graph, std::span<const VertexId> vertices);

/// The least count from 1 to `most` that `fails`. Requires that `most` fails, and that all above a
/// failing count do. The counts tried double from 16 on, so an early one is found cheaply.
std::size_t first_failing(std::size_t most, const std::function<bool(std::size_t)>& fails);

using ClassTest = std::function<bool(const Hypergraph&)>;

/// The fewest first vertices of a breadth-first walk that, with their holders, lie outside the
/// class. Requires a class that is closed under dropping vertices, and a hypergraph outside it.
Part first_vertices_outside(const Hypergraph& graph, const ClassTest& in_class);

/// A start of a breadth-first walk that lies outside the class. It has `least` nodes, or else less
/// than twice as many as the shortest such start. Requires a hypergraph outside the class.
Part early_part_outside(const Hypergraph& graph, const ClassTest& in_class, std::size_t least);

/// Up to so many nodes, `minimal_part_outside` is quick even if its result has nearly all of them.
inline constexpr std::size_t few_nodes = 512;

/// Gives a part of its argument that is outside the class if the argument is.
using Reduction = std::function<Part(const Hypergraph&)>;

/// A part outside the class from which no vertex and no hyperedge can be dropped. It takes
/// O(k log N) class tests for a result of size k. The optional `reduce` speeds the search, and
/// the optional `is_minimal` ends it early. Requires a class that is closed under taking parts,
/// and a hypergraph outside it.
Part minimal_part_outside(const Hypergraph& graph, const ClassTest& in_class,
                          const Reduction& reduce = {}, const ClassTest& is_minimal = {});

}  // namespace joinlab
