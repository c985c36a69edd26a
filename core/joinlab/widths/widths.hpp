// Both covers and all three widths of a hypergraph. Each bounds others, since
// fractional ≤ generalized ≤ hypertree width ≤ cover, and fractional width ≤ fractional cover ≤
// cover.
#pragma once

#include "joinlab/widths/hypertree.hpp"

namespace joinlab {

struct Widths {
  Cover cover;
  Cover fractional_cover;
  Width hypertree;
  Width generalized;
  Width fractional;

  bool are_covers_exact() const {
    return cover.bounds.is_exact() && fractional_cover.bounds.is_exact();
  }
  bool are_widths_exact() const {
    return hypertree.bounds.is_exact() && generalized.bounds.is_exact() &&
           fractional.bounds.is_exact();
  }
};

/// Each of the five searches gets the whole of its budget.
Widths widths_of(const Hypergraph& graph, Budget for_covers = Budget(),
                 Budget for_widths = Budget());

}  // namespace joinlab
