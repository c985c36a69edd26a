// The incidence matrix of a large hypergraph, in an order that shows its shape from afar.
#pragma once

#include "joinlab/hypergraph/names.hpp"

namespace joinlab {

/// Ids are positions here.
struct SortedMatrix {
  /// The rows of each column, ascending.
  Lists<EdgeId, VertexId> columns;
  Lists<VertexId, char> row_names;
  Lists<EdgeId, char> column_names;
};

/// Columns follow a join forest in pre-order, or without one a breadth-first search, and each row
/// comes with its first column. Rows and columns of zeros are left out. O(N).
SortedMatrix sorted_matrix(const NamedHypergraph& named);

/// `count` runs of `size` rows or columns each, from `first` on.
struct Bands {
  std::size_t first = 0;
  std::size_t size = 1;
  std::size_t count = 0;

  bool operator==(const Bands&) const = default;
};

/// How many ones each block holds, column by column. Linear in the ones of these columns.
std::vector<std::uint32_t> block_counts(const SortedMatrix& matrix, Bands rows, Bands columns);

}  // namespace joinlab
