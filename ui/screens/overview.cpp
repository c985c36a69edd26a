#include "screens/overview.hpp"

#include <algorithm>
#include <cmath>

namespace joinlab::ui {
namespace {

std::string size_in_words(double bytes) {
  constexpr std::array units{" MB", " GB", " TB", " PB"};
  std::size_t unit = 0;
  bytes /= 1e6;
  while (bytes >= 2000 && unit + 1 < units.size()) {
    bytes /= 1000;
    ++unit;
  }
  return readable(std::to_string(std::llround(bytes))) + units.at(unit);
}

}  // namespace

void Axis::pan(float shares) {
  start_ = std::clamp(start_ - span_ * shares, 0.0, std::max(count_ - span_, 0.0));
}

void Axis::zoom(float factor, float anchor_share) {
  constexpr double fewest = 12;
  const double anchor = position(anchor_share);
  span_ = std::min(std::max(span_ / factor, fewest), std::max(count_, 1.0));
  start_ = anchor - span_ * anchor_share;
  pan(0);
}

Bands Axis::bands(float most) const {
  const double size = std::ceil(span_ / std::max(most, 1.0F));
  const double first = std::floor(start_ / size) * size;
  return {static_cast<std::size_t>(first), static_cast<std::size_t>(size),
          static_cast<std::size_t>(std::ceil((start_ + span_ - first) / size))};
}

Bands Axis::whole() const {
  const double first = std::ceil(start_);
  return {static_cast<std::size_t>(first),
          static_cast<std::size_t>(std::max(start_ + span_ - first, 1.0)), 1};
}

void Overview::show(SortedMatrix matrix) {
  matrix_ = std::move(matrix);
  counted_ = {Bands{}, Bands{}};
  fit();
}

void Overview::fit() {
  if (!matrix_) return;
  rows = Axis(matrix_->row_names.size());
  columns = Axis(matrix_->column_names.size());
}

void Overview::zoom(float factor, float anchor_x, float anchor_y) {
  columns.zoom(factor, anchor_x);
  rows.zoom(factor, anchor_y);
  if (!matrix_ || matrix_->columns.total() == 0 || factor <= 1) return;
  if (block_counts(*matrix_, rows.whole(), columns.whole()).front() > 0) return;
  // Nearly all of a large matrix is empty, so the view keeps to the nearest 1 of the anchor's
  // column.
  const auto column =
      std::min(static_cast<std::size_t>(columns.position(std::clamp(anchor_x, 0.1F, 0.9F))),
               matrix_->columns.size() - 1);
  float shift = std::numeric_limits<float>::max();
  for (const VertexId row : matrix_->columns[id_at<EdgeId>(column)]) {
    const float needed = 0.5F - rows.share(raw(row));
    if (std::abs(needed) < std::abs(shift)) shift = needed;
  }
  rows.pan(shift);
}

const std::vector<std::uint32_t>& Overview::counts(Bands down, Bands across) {
  if (matrix_ && counted_ != std::pair(down, across))
    counts_ = block_counts(*matrix_, down, across);
  counted_ = {down, across};
  return counts_;
}

std::string Overview::refusal(std::string_view result, std::uint64_t edges) const {
  if (!matrix_ || edges == 0) return "";
  const double name = static_cast<double>(matrix_->column_names.total()) /
                      static_cast<double>(matrix_->column_names.size());
  const double bytes = static_cast<double>(edges) * (2 * name + 2);
  if (bytes <= most_download_bytes) return "";
  return "That is " + readable(std::to_string(edges)) + " edges, or about " + size_in_words(bytes) +
         " of text, and the page writes up to " + size_in_words(most_download_bytes) +
         ". The command “joinlab " + std::string(result) + "” writes any size.";
}

}  // namespace joinlab::ui
