#include "joinlab/beta/lexical_order.hpp"

#include "joinlab/beta/block_matrix.hpp"

namespace joinlab {
namespace {

/// Every block before the current one is constant, so no later split can undo the order so far.
template <class Observer>
Part refine(const Hypergraph& graph, Observer report) {
  const Part used = analysed_part(graph);
  detail::BlockMatrix matrix(induced(graph, used));
  while (matrix.find_block()) {
    if (const VertexId row = matrix.mixed_row(); row != none<VertexId>) {
      for (const EdgeId column : matrix.split_columns()) {
        report(lexical_event::ColumnMoved{used.edges[raw(column)]});
      }
      report(lexical_event::ColumnsCut{used.vertices[raw(row)]});
      continue;
    }
    const EdgeId column = matrix.block_column();
    const auto moved = matrix.finish_block();
    for (const VertexId row : moved) report(lexical_event::RowMoved{used.vertices[raw(row)]});
    if (!moved.empty()) report(lexical_event::RowsCut{used.edges[raw(column)]});
  }
  return lift({{matrix.rows().rbegin(), matrix.rows().rend()},
               {matrix.columns().rbegin(), matrix.columns().rend()}},
              used);
}

}  // namespace

Part doubly_lexical_order(const Hypergraph& graph, LexicalTrace* trace) {
  return observed(trace, [&](auto report) { return refine(graph, report); });
}

}  // namespace joinlab
