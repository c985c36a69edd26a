#include "joinlab/beta/lexical_order.hpp"

#include <algorithm>
#include "joinlab/beta/block_matrix.hpp"

namespace joinlab {
namespace {

/// Every block before the current one is constant, so no later split can undo the order so far.
template <class Observer>
Part refine(const Hypergraph& graph, Observer report) {
  detail::BlockMatrix matrix(graph);
  while (matrix.find_block()) {
    if (const VertexId row = matrix.mixed_row(); row != none<VertexId>) {
      for (const EdgeId column : matrix.split_columns()) {
        report(lexical_event::ColumnMoved{column});
      }
      report(lexical_event::ColumnsCut{row});
      continue;
    }
    const EdgeId column = matrix.block_column();
    const auto moved = matrix.finish_block();
    for (const VertexId row : moved) report(lexical_event::RowMoved{row});
    if (!moved.empty()) report(lexical_event::RowsCut{column});
  }
  Part order = matrix.take_order();
  std::reverse(order.vertices.begin(), order.vertices.end());
  std::reverse(order.edges.begin(), order.edges.end());
  return order;
}

}  // namespace

Part doubly_lexical_order(const Hypergraph& graph, LexicalTrace* trace) {
  return observed(trace, [&](auto report) { return refine(graph, report); });
}

}  // namespace joinlab
