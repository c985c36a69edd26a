// A doubly lexical order of the incidence matrix, by the partition refinement of Paige and Tarjan
// (SIAM J. Comput. 16, 1987; line 1 of Algorithm 3). The matrix is never built. O(N log(n + m)).
#pragma once

#include "joinlab/hypergraph/part.hpp"
#include "joinlab/hypergraph/trace.hpp"

namespace joinlab {

/// The order grows from the bottom right corner. Both events cut one class of the current order in
/// two: the rows or columns named since the last cut go to its end, and keep the rest before them.
namespace lexical_event {
struct RowMoved {
  VertexId vertex;
};
struct ColumnMoved {
  EdgeId edge;
};
/// The moved columns are those of their class that hold the vertex.
struct ColumnsCut {
  VertexId by;
};
/// The moved rows are those of their class that lie in the hyperedge, and so in all of its class.
struct RowsCut {
  EdgeId by;
};
}  // namespace lexical_event

using LexicalTrace = Trace<lexical_event::RowMoved, lexical_event::ColumnMoved,
                           lexical_event::ColumnsCut, lexical_event::RowsCut>;

/// The rows from top to bottom and the columns from left to right, without those that are all zero.
/// Rows never decrease when read from the right, nor columns when read from the bottom. So
/// `induced(graph, order)` is the sorted matrix. It takes any hypergraph.
Part doubly_lexical_order(const Hypergraph& graph, LexicalTrace* trace = nullptr);

}  // namespace joinlab
