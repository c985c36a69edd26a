// A change that brings a hypergraph into a class. It is small, but need not be the smallest.
#pragma once

#include "joinlab/analysis/classes.hpp"

namespace joinlab {

struct Repair {
  using Incidence = std::pair<EdgeId, VertexId>;

  Lists<EdgeId, VertexId> new_edges;
  std::vector<Incidence> put_in;
  std::vector<Incidence> taken_out;
  std::vector<EdgeId> dropped;
};

/// For α, it only adds bags, and only over the part where the GYO reduction gets stuck. For the
/// other classes it puts vertices into hyperedges or takes them out, and from a graph it drops
/// edges. None of those changes is needless, and there is no result if it would take more than
/// `most` of them. Each costs a search for an obstruction.
std::optional<Repair> repair_for(const Hypergraph& graph, Class of, std::size_t most);

/// Ids stay: a dropped hyperedge is empty, and new ones come last.
Hypergraph repaired(const Hypergraph& graph, const Repair& repair);

}  // namespace joinlab
