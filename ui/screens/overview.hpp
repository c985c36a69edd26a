// What the page shows of a hypergraph that is too large for a lesson. The host's worker fills it
// in.
#pragma once

#include "joinlab/analysis/analysis.hpp"
#include "joinlab/analysis/sorted_matrix.hpp"
#include "text/rich.hpp"

namespace joinlab::ui {

/// The rows or the columns that are in sight. A float could not tell millions of them apart.
class Axis {
 public:
  explicit Axis(std::size_t count = 0)
      : count_(static_cast<double>(count)), span_(std::max(count_, 1.0)) {}

  /// Shares run from 0 to 1 across the picture.
  double position(float share) const { return start_ + span_ * share; }
  float share(std::size_t position) const {
    return static_cast<float>((static_cast<double>(position) - start_) / span_);
  }

  void pan(float shares);
  void zoom(float factor, float anchor_share);
  /// About `most` bands or fewer, which cover all that is in sight. A pan keeps their borders.
  Bands bands(float most) const;
  /// One band of all that is wholly in sight.
  Bands whole() const;

 private:
  double count_;
  double start_ = 0;
  double span_;
};

class Overview {
 public:
  std::string title;
  /// What the worker is doing, or "", and how far it has come, from 0 to 1.
  std::string task;
  float progress = 0;
  std::optional<Analysis> analysis;
  /// What comes after it in the analysis is not known yet.
  Finding latest = Finding::subset_edges;
  Axis rows;
  Axis columns;

  const std::optional<SortedMatrix>& matrix() const { return matrix_; }
  void show(SortedMatrix matrix);
  void fit();
  /// The anchor is in shares of the picture.
  void zoom(float factor, float anchor_x, float anchor_y);
  /// Those of `block_counts`, which are kept until the bands change.
  const std::vector<std::uint32_t>& counts(Bands down, Bands across);

  /// Why a result with this many edges is not written, or "".
  std::string refusal(std::string_view result, std::uint64_t edges) const;

 private:
  std::optional<SortedMatrix> matrix_;
  std::pair<Bands, Bands> counted_;
  std::vector<std::uint32_t> counts_;
};

/// A download is held in memory before it is saved.
inline constexpr double most_download_bytes = 500e6;

}  // namespace joinlab::ui
