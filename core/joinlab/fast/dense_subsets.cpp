#include "joinlab/fast/dense_subsets.hpp"

#include <bit>

#include "joinlab/fast/row_tests.hpp"
#include "joinlab/hypergraph/part.hpp"

namespace joinlab {

std::vector<EdgeId> dense_subsets(const Hypergraph& graph, PairSink& sink, std::uint32_t patience) {
  const BitMatrix columns = graph.bit_rows()->transposed();
  RowTests tests(*graph.bit_rows());
  std::vector<EdgeId> order = analysed_part(graph).edges;
  sort_largest_first(order, [&](EdgeId edge) { return graph.members(edge).size(); });
  std::uint64_t allowed = std::uint64_t{patience} * graph.size();
  std::vector<BitMatrix::Word> candidates;
  for (auto edge = order.begin(); edge != order.end(); ++edge) {
    // One hyperedge takes O(N) steps at most: no row is tested twice, and no column used twice.
    if (tests.steps > allowed) return {edge, order.end()};
    const auto holders = columns[raw(graph.members(*edge).back())];
    candidates.assign(holders.begin(), holders.end());
    candidates[raw(*edge) / 64] ^= BitMatrix::Word{1} << (raw(*edge) % 64);
    tests.take(*edge);
    const std::size_t width = candidates.size();
    for (std::size_t at = 0; at < width; ++at) {
      while (candidates[at] != 0) {
        const auto other =
            id_at<EdgeId>(64 * at + static_cast<std::size_t>(std::countr_zero(candidates[at])));
        const VertexId lacking = tests.lacking_in(other);
        if (lacking == none<VertexId>) {
          candidates[at] &= candidates[at] - 1;
          sink.add(*edge, other);
          allowed += patience;
          continue;
        }
        const auto column = columns[raw(lacking)];
        for (std::size_t word = at; word < width; ++word) candidates[word] &= column[word];
        tests.steps += width - at;
      }
    }
  }
  return {};
}

}  // namespace joinlab
