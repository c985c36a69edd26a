// Checks the four conditions of hypertree.hpp on a decomposition that comes from anywhere. Each
// function gives the first place where its condition fails, or nothing.
#pragma once

#include "joinlab/widths/hypertree.hpp"

namespace joinlab {

std::optional<EdgeId> edge_in_no_bag(const Hypergraph& graph, const Hypertree& tree);

struct BrokenSubtree {
  VertexId vertex;
  /// The path of the tree between two bags that have the vertex. No bag between them has it.
  std::vector<std::size_t> path;
};
std::optional<BrokenSubtree> broken_subtree(const Hypergraph& graph, const Hypertree& tree);

struct UncoveredVertex {
  std::size_t node;
  VertexId vertex;
  Fraction weight;
};
std::optional<UncoveredVertex> uncovered_vertex(const Hypergraph& graph, const Hypertree& tree);

/// The cover of `node` has the hyperedge. Its vertex is not in that bag, but in the one `below`.
struct SkippedVertex {
  std::size_t node;
  EdgeId edge;
  VertexId vertex;
  std::size_t below;
};
/// Requires that no subtree is broken.
std::optional<SkippedVertex> skipped_vertex(const Hypergraph& graph, const Hypertree& tree);

}  // namespace joinlab
