// The part of a hypergraph that a search for a decomposition has to look at, and the way back from
// a decomposition of that part to one of the whole.
#pragma once

#include "joinlab/alpha/gyo.hpp"
#include "joinlab/widths/hypertree.hpp"
#include "joinlab/widths/restriction.hpp"

namespace joinlab {

class Kernel {
 public:
  /// It has the part that is `stuck`, with one vertex for each class of twins. The rest must hang
  /// on that part as in the result of `gyo_reduction`. The hypergraph must outlive it.
  Kernel(const Hypergraph& whole, GyoResult reduction);

  const Hypergraph& graph() const { return part_.graph; }

  /// Adds the twins to their bags, and a bag for each hyperedge that has a vertex outside the
  /// kernel. The width stays, or becomes 1, and so does the special condition. O(N log N).
  Hypertree extended(Hypertree tree) const;

 private:
  const Hypergraph& whole_;
  GyoResult reduction_;
  Lists<VertexId, VertexId> twins_;
  Restriction part_;
};

}  // namespace joinlab
