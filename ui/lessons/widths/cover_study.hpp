// All that the lesson on covers works out, with the numbers that the student has set.
#pragma once

#include "database/join_bound.hpp"
#include "lessons/lesson.hpp"
#include "lessons/pictures/ledger.hpp"
#include "lessons/widths/hard_databases.hpp"

namespace joinlab::ui {

/// The steps, in their order. Only a triangle has the last two.
enum class CoverStage : std::uint8_t {
  own_weights,
  whole,
  fractional,
  packing,
  equal_sizes,
  real_sizes,
  product,
  product_join,
  skew,
  skew_join
};

class CoverStudy {
 public:
  /// It passes over the moves of the script that set no number of this lesson.
  explicit CoverStudy(const RunInput& input);

  const Model& model;
  const Widths& best;
  const std::optional<std::array<VertexId, 3>> corners;

  /// The hyperedges of the tables of which a star selects more columns than the drawing has.
  const Things starred;
  /// Whether another table has columns that the drawing lacks, and that the query does not select.
  const bool has_unused_columns;

  /// At first each hyperedge has the weight 1.
  Weights<EdgeId> own_weights() const;
  bool has_own_weights() const {
    return std::any_of(script_.begin(), script_.end(),
                       [](const Move& move) { return move.first.is_edge(); });
  }
  /// These give the buttons for a number.
  Stepper weight_stepper(EdgeId edge) const;
  Stepper size_stepper(EdgeId edge) const;
  Stepper base_stepper() const;
  Stepper skew_stepper() const;
  /// The weight below the present one, and after 0 again 1.
  Thing next_weight(EdgeId edge) const;

  struct Sizes {
    database::JoinBound join;
    /// Without rows of the user's, the student sets the sizes.
    bool are_real = false;
    /// Why a query's rows could not be counted, or "".
    std::string obstacle;
  };
  /// It runs the user's script, and so waits until a step needs it.
  const Sizes& sizes() const;

  /// There is none while the optimum is open, or if its fractions are too fine.
  std::optional<HardDatabase> product() const;
  /// The N of that database. Requires one.
  double product_size() const;
  HardDatabase skewed() const;
  std::size_t skew() const;

 private:
  /// The values that a number can take, ascending, and the position of the present one.
  struct Scale {
    std::vector<std::uint32_t> values;
    std::size_t position;

    std::uint32_t value() const { return values[position]; }
  };

  Scale scale_of(Thing thing, std::vector<std::uint32_t> values, std::uint32_t usual) const;
  Scale weight_scale(EdgeId edge) const;
  Scale size_scale(EdgeId edge) const;
  Scale base_scale() const;
  Scale skew_scale() const;
  static Stepper stepper_of(Thing thing, std::string name, const Scale& scale);

  Script script_;
  std::vector<std::uint32_t> weight_codes_;
  mutable std::optional<Sizes> sizes_;
};

}  // namespace joinlab::ui
