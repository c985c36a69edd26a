// Covers by whole hyperedges: a quick one, and the search for a smaller one.
#pragma once

#include "joinlab/widths/cover.hpp"

namespace joinlab {

/// It takes the hyperedge with the most uncovered vertices, again and again. Among equals, it
/// prefers one that meets the cover so far, so that their tables join without a product. The
/// packing is greedy too. O(N log N).
Cover greedy_cover(const Hypergraph& graph);

/// Improves the cover by branch and bound, and raises the lower bound if the search ends within the
/// budget. A hypergraph of over 2,000 hyperedges is not searched.
void search_least_cover(const Hypergraph& graph, Cover& cover, Budget& budget);

}  // namespace joinlab
