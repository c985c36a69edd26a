// The incidence matrix: a row for each vertex, and a column for each hyperedge.
#pragma once

#include "lessons/pictures/folds.hpp"

namespace joinlab::ui {

struct MatrixMarks {
  struct Cell {
    VertexId row;
    EdgeId column;
    Level level;
  };

  Part order;
  Emphasis emphasis;
  /// These get a ring, and show their 0 if they hold one.
  std::vector<Cell> cells;
  /// A strong line runs before the rows and the columns at these positions.
  std::vector<std::size_t> row_cuts;
  std::vector<std::size_t> column_cuts;
};

struct MatrixShape {
  Vec2 cell{33, 33};
  /// Equal rows are drawn as one, where the first of them stands.
  bool folds_twins = false;
};

/// The most generous one in which the matrix of `ones` can be read in the room.
MatrixShape matrix_shape(const Model& model, const Hypergraph& ones, Vec2 room,
                         bool may_fold = true);

/// `ones` has the model's ids, and may be another family on them, such as the separators.
Scene draw_matrix(const Model& model, const Hypergraph& ones, const MatrixMarks& marks,
                  MatrixShape shape);

}  // namespace joinlab::ui
