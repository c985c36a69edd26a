// Algorithm 3 on a family of sets, for both lessons that show it: the matrix slides into a doubly
// lexical order, is checked for a Γ, and then gives up its arcs row by row.
#pragma once

#include "joinlab/beta/gamma_free.hpp"
#include "lessons/growing_graph.hpp"
#include "lessons/pictures/matrix_picture.hpp"

namespace joinlab::ui {

class MatrixStory {
 public:
  enum class Phase { sorting, checking, picking, reading };

  struct Moment {
    Phase phase;
    /// What moves to the end of its class, while sorting.
    Things moved;
    /// The row that cuts columns or the column that cuts rows; later the column that is read.
    Thing by;
    VertexId row = none<VertexId>;
    /// The arcs before this step, and after it.
    std::size_t fresh = 0;
    std::size_t arcs = 0;
  };

  /// `family` has the model's ids. With `are_separators`, column i is told as the separator above
  /// hyperedge i.
  MatrixStory(const Model& model, Hypergraph family, bool are_separators);

  /// They end with the check if that finds a Γ.
  const std::vector<Moment>& moments() const { return moments_; }
  bool has_gamma() const { return gamma_.has_value(); }
  GrowingGraph& graph() { return graph_; }
  const GrowingGraph& graph() const { return graph_; }

  /// All of the step but its line.
  Step tell(std::size_t index) const;
  /// After that many moments.
  Work work(std::size_t count) const;
  std::optional<Question> question(std::size_t index) const;
  Scene draw(std::size_t index, Vec2 room, bool may_fold) const;
  /// Before the first moment, or after the last.
  Scene draw_plain(bool sorted, Vec2 room, bool may_fold) const;

 private:
  Rich column_name(EdgeId column) const;
  Question cut_question(std::size_t index) const;
  void tell_check(Step& step) const;
  void tell_reading(Step& step, const Moment& now) const;
  MatrixMarks order_after(std::size_t cut_count) const;

  const Model& model_;
  Hypergraph family_;
  bool are_separators_;
  std::vector<Moment> moments_;
  Part order_;
  std::optional<GammaPattern> gamma_;
  GrowingGraph graph_;
};

}  // namespace joinlab::ui
