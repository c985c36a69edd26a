// Subset tests between rows of bits, which use that containment is transitive.
#pragma once

#include <algorithm>
#include <bit>
#include <vector>

#include "joinlab/hypergraph/bit_matrix.hpp"

namespace joinlab {

/// Each row remembers the last one that was found in it. A set within that one needs no test of its
/// own, so where sets are taken from large to small, a chain costs one test for each set and not
/// for each pair.
class RowTests {
 public:
  explicit RowTests(const BitMatrix& rows) : rows_(rows), memory_(rows.rows()) {}

  /// The set that the next tests are about.
  void take(EdgeId inner) {
    inner_ = inner;
    const auto row = rows_[raw(inner)];
    for (start_ = 0; start_ < row.size() && row[start_] == 0;) ++start_;
  }

  /// One of its vertices that `outer` lacks, or `none`.
  VertexId lacking_in(EdgeId outer) {
    EdgeId& found = memory_[outer].last_found;
    const VertexId lacking =
        found != none<EdgeId> && tested(found) == none<VertexId> ? none<VertexId> : tested(outer);
    if (lacking == none<VertexId>) found = inner_;
    ++steps;
    return lacking;
  }

  /// Tests, and words that they have read.
  std::uint64_t steps = 0;

 private:
  struct Memory {
    EdgeId last_found = none<EdgeId>;
    /// The latest test against this row, and its result.
    EdgeId asked_by = none<EdgeId>;
    VertexId lacking = none<VertexId>;
  };

  VertexId tested(EdgeId outer) {
    Memory& memory = memory_[outer];
    if (memory.asked_by == inner_) return memory.lacking;
    const auto own = rows_[raw(inner_)];
    const auto other = rows_[raw(outer)];
    std::size_t at = start_;
    while (at < own.size() && (own[at] & ~other[at]) == 0) ++at;
    steps += at - start_;
    memory.asked_by = inner_;
    return memory.lacking =
               at == own.size()
                   ? none<VertexId>
                   : id_at<VertexId>(64 * at + static_cast<std::size_t>(
                                                   std::countr_zero(own[at] & ~other[at])));
  }

  const BitMatrix& rows_;
  IdMap<EdgeId, Memory> memory_;
  EdgeId inner_ = none<EdgeId>;
  std::size_t start_ = 0;
};

/// Sorts from large to small, and keeps the order of equals. O(m log m), which is within O(N) for
/// a hypergraph with `bit_rows`.
template <class Size>
void sort_largest_first(std::vector<EdgeId>& edges, Size size) {
  std::stable_sort(edges.begin(), edges.end(),
                   [&](EdgeId a, EdgeId b) { return size(a) > size(b); });
}

}  // namespace joinlab
