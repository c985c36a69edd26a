#include "joinlab/analysis/sorted_matrix.hpp"

#include "joinlab/alpha/join_tree.hpp"
#include "joinlab/hypergraph/incidence_search.hpp"

namespace joinlab {

SortedMatrix sorted_matrix(const NamedHypergraph& named) {
  const Hypergraph& graph = named.graph;
  const auto forest = join_tree(graph);
  SortedMatrix matrix;
  IdMap<VertexId, VertexId> row_of(graph.vertex_count(), none<VertexId>);
  const std::vector<EdgeId> order = forest ? in_pre_order(*forest).order : search_all(graph).order;
  for (const EdgeId edge : order) {
    for (const VertexId vertex : graph.members(edge)) {
      if (row_of[vertex] == none<VertexId>)
        row_of[vertex] = matrix.row_names.add(named.vertex_names[vertex]);
      matrix.columns.push(row_of[vertex]);
    }
    matrix.columns.close();
    matrix.column_names.add(named.edge_names[edge]);
  }
  matrix.columns.sort_from(matrix.columns.transposed(matrix.row_names.size()));
  return matrix;
}

std::vector<std::uint32_t> block_counts(const SortedMatrix& matrix, Bands rows, Bands columns) {
  std::vector<std::uint32_t> counts(rows.count * columns.count);
  const std::size_t end =
      std::min(columns.first + columns.size * columns.count, matrix.columns.size());
  for (std::size_t column = columns.first; column < end; ++column) {
    const std::size_t start = (column - columns.first) / columns.size * rows.count;
    for (const VertexId row : matrix.columns[id_at<EdgeId>(column)]) {
      if (raw(row) < rows.first) continue;
      const std::size_t band = (raw(row) - rows.first) / rows.size;
      if (band >= rows.count) break;
      ++counts[start + band];
    }
  }
  return counts;
}

}  // namespace joinlab
