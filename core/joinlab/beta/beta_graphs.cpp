#include "joinlab/beta/beta_graphs.hpp"

#include <algorithm>

#include "joinlab/beta/lexical_order.hpp"

namespace joinlab {
namespace {

template <class Observer>
void read_rows(const Hypergraph& graph, const Part& order, PairSink& sink, Observer report) {
  const Hypergraph matrix = induced(graph, order);
  // Equal columns stand together, and E ≼ E′ holds from the first of them on.
  EdgeId first_equal{0};
  for (const EdgeId column : matrix.edges()) {
    const auto ones = matrix.members(column);
    if (column > first_equal) {
      const auto before = matrix.members(EdgeId{raw(column) - 1});
      if (!std::equal(ones.begin(), ones.end(), before.begin(), before.end())) first_equal = column;
    }
    const EdgeId subset = order.edges[raw(column)];
    report(beta_event::Row{subset, order.vertices[raw(ones.front())]});
    const auto row = matrix.holders(ones.front());
    for (auto other = row.rbegin(); other != row.rend() && *other >= first_equal; ++other) {
      if (*other == column) continue;
      sink.add(subset, order.edges[raw(*other)]);
      report(beta_event::Arc{subset, order.edges[raw(*other)]});
    }
  }
}

}  // namespace

void beta_subsets(const Hypergraph& graph, const Part& order, PairSink& sink, BetaTrace* trace) {
  observed(trace, [&](auto report) { read_rows(graph, order, sink, report); });
}

void sort_and_read_subsets(const Hypergraph& family, PairSink& sink) {
  beta_subsets(family, doubly_lexical_order(family), sink);
}

void beta_union_join(const Rehung& tree, PairSink& sink, UnionJoinTrace* trace) {
  alpha_union_join(tree, sort_and_read_subsets, sink, trace);
}

}  // namespace joinlab
