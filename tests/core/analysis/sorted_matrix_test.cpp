#include "joinlab/analysis/sorted_matrix.hpp"

#include <catch_amalgamated.hpp>

#include "joinlab/analysis/named_derived.hpp"
#include "support/samples.hpp"

namespace joinlab::test {

TEST_CASE("Each block of the sorted matrix counts the incidences between its names") {
  Random random(9);
  for (int round = 0; round < 200; ++round) {
    const NamedHypergraph named = numbered(random_sample(random, 30));
    const SortedMatrix matrix = sorted_matrix(named);
    REQUIRE(matrix.columns.total() == named.graph.size());
    const Bands rows{random.below(5), 1 + random.below(4), 6};
    const Bands columns{random.below(5), 1 + random.below(4), 9};
    std::vector<std::uint32_t> expected(rows.count * columns.count);
    for (std::size_t row = rows.first; row < matrix.row_names.size(); ++row) {
      for (std::size_t column = columns.first; column < matrix.column_names.size(); ++column) {
        const std::size_t down = (row - rows.first) / rows.size;
        const std::size_t across = (column - columns.first) / columns.size;
        if (down < rows.count && across < columns.count &&
            named.graph.holds(
                named.edge_names.find(as_text(matrix.column_names[id_at<EdgeId>(column)])),
                named.vertex_names.find(as_text(matrix.row_names[id_at<VertexId>(row)]))))
          ++expected[across * rows.count + down];
      }
    }
    REQUIRE(block_counts(matrix, rows, columns) == expected);
  }
}

}  // namespace joinlab::test
