#include "joinlab/beta/beta_graphs.hpp"

#include <algorithm>

#include "joinlab/beta/lexical_order.hpp"

namespace joinlab {
namespace {

/// The first half of line 1 has found `order`.
template <class Observer>
void algorithm_3(const Hypergraph& graph, const Part& order, PairSink& sink, Observer report) {
  // Line 1. The ids of this copy are positions in σ, and so its lists follow σ.
  const Hypergraph matrix = induced(graph, order);

  // Lines 2 and 3. E_G is the sink.
  EdgeId first_equal{0};
  for (const EdgeId column : matrix.edges()) {
    const EdgeId edge = order.edges[raw(column)];  // E
    const auto ones = matrix.members(column);

    // Line 4.
    const VertexId row = ones.front();  // v
    report(beta_event::Row{edge, order.vertices[raw(row)]});

    // Line 5. Equal columns stand together, and E ≼ E′ holds from the first of them on.
    const auto before = matrix.members(first_equal);
    if (!std::equal(ones.begin(), ones.end(), before.begin(), before.end())) first_equal = column;
    const auto holders = matrix.holders(row);
    for (auto other = holders.rbegin(); other != holders.rend() && *other >= first_equal; ++other) {
      if (*other == column) continue;

      // Line 6.
      const EdgeId superset = order.edges[raw(*other)];  // E′
      sink.add(edge, superset);
      report(beta_event::Arc{edge, superset});
    }
  }
}

}  // namespace

void beta_subsets(const Hypergraph& graph, const Part& order, PairSink& sink, BetaTrace* trace) {
  observed(trace, [&](auto report) { algorithm_3(graph, order, sink, report); });
}

void sort_and_read_subsets(const Hypergraph& family, PairSink& sink) {
  beta_subsets(family, doubly_lexical_order(family), sink);
}

void beta_union_join(const Rehung& tree, PairSink& sink, UnionJoinTrace* trace) {
  alpha_union_join(tree, sort_and_read_subsets, sink, trace);
}

}  // namespace joinlab
