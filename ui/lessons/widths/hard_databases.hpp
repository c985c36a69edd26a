// Two databases for a hypergraph: one whose join reaches the AGM bound, and for a triangle one on
// which every join of two tables is far larger than the answer.
#pragma once

#include "database/rows.hpp"
#include "lessons/model.hpp"

namespace joinlab::ui {

/// It has only the first rows, with a column for each vertex.
struct SampledTable {
  database::Rows sample;
  Things columns;
  double size = 0;
};

struct HardDatabase {
  /// An empty hyperedge has no columns.
  IdMap<EdgeId, SampledTable> tables;
  SampledTable join;
  /// The join of the first two tables alone, if that is the point.
  std::optional<SampledTable> pair_join;
};

/// The least number d that makes all of the packing's weights whole, if it is at most 20.
std::optional<int> common_denominator(const Weights<VertexId>& packing);

/// With N = baseᵈ, a vertex of weight w gets Nʷ values, and each table all combinations of its
/// vertices' values. Requires a `common_denominator` d.
HardDatabase product_database(const Model& model, const Weights<VertexId>& packing,
                              std::size_t base, std::size_t most_rows);

/// For three hyperedges in a cycle: for each two of them, a vertex that the third one lacks.
std::optional<std::array<VertexId, 3>> triangle_corners(const Model& model);

/// Each table pairs 0 with the numbers from 0 to n, both ways. Other vertices are always 0.
HardDatabase skewed_database(const Model& model, const std::array<VertexId, 3>& corners,
                             std::size_t n, std::size_t most_rows);

}  // namespace joinlab::ui
