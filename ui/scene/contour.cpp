#include "scene/contour.hpp"

#include <algorithm>
#include <bit>
#include <cstdint>
#include <utility>

namespace joinlab::ui {
namespace {

class Tracer {
 public:
  /// The cells across the smallest square.
  static constexpr int leaf = samples_across - 1;

  Tracer(Field& field, float cell) : field_(field), cell_(cell) {}

  /// Looks at the square of `size` cells whose top left grid point is (x, y).
  void search(int x, int y, int size) {
    const float side = static_cast<float>(size) * cell_;
    field_.enter(point(x, y) + Vec2{side, side} / 2, side * half_diagonal);
    if (size == leaf) {
      march(x, y);
    } else {
      const int part = size / samples_across;
      const Samples middles = sample(x, y, part, 0.5F);
      const float reach = static_cast<float>(part) * cell_ * half_diagonal;
      for (int at = 0; at < samples_across * samples_across; ++at) {
        if (std::abs(middles[at]) <= reach)
          search(x + at % samples_across * part, y + at / samples_across * part, part);
      }
    }
    field_.leave();
  }

  std::vector<Polygon> polygons() {
    // Open addressing, from a side to one more than the index of its piece.
    std::vector<std::uint32_t> table(std::bit_ceil(2 * pieces_.size() + 1));
    const auto entry = [&](std::uint64_t side) -> std::uint32_t& {
      auto at = static_cast<std::size_t>(side * 0x9e3779b97f4a7c15ULL >> 40);
      for (;; ++at) {
        std::uint32_t& found = table[at & (table.size() - 1)];
        if (found == 0 || pieces_[found - 1].side == side) return found;
      }
    };
    for (std::uint32_t at = 0; at < pieces_.size(); ++at) entry(pieces_[at].side) = at + 1;
    std::vector<Polygon> found;
    Polygon polygon;
    for (std::uint32_t start = 1; start <= pieces_.size(); ++start) {
      polygon.clear();
      for (std::uint32_t at = start; at != 0 && !std::exchange(pieces_[at - 1].is_used, true);
           at = entry(pieces_[at - 1].next))
        polygon.push_back(pieces_[at - 1].point);
      if (polygon.size() >= 3) found.push_back(polygon);
    }
    return found;
  }

 private:
  static constexpr float half_diagonal = 0.72F;

  /// Where the outline crosses one side of a cell, and the side that it goes on to.
  struct Piece {
    Vec2 point;
    std::uint64_t side;
    std::uint64_t next;
    bool is_used = false;
  };

  Vec2 point(int x, int y) const {
    return Vec2{static_cast<float>(x), static_cast<float>(y)} * cell_;
  }

  /// The points are `step` cells apart, and start `offset` steps from (x, y).
  Samples sample(int x, int y, int step, float offset) const {
    const float shift = offset * static_cast<float>(step) * cell_;
    Samples xs;
    Samples ys;
    for (int at = 0; at < samples_across * samples_across; ++at) {
      const Vec2 corner = point(x + at % samples_across * step, y + at / samples_across * step);
      xs[at] = corner.x + shift;
      ys[at] = corner.y + shift;
    }
    return field_.sample(xs, ys);
  }

  void march(int left, int top) {
    const Samples values = sample(left, top, 1, 0);
    std::uint64_t inside = 0;
    for (std::size_t at = 0; at < values.size(); ++at)
      inside |= static_cast<std::uint64_t>(values[at] < 0) << at;
    // A bit for each cell, at its top left corner.
    constexpr std::uint64_t row = (1U << leaf) - 1;
    constexpr std::uint64_t cells =
        row * ((std::uint64_t{1} << (leaf * samples_across)) - 1) / (2 * row + 1);
    constexpr int below = samples_across;
    for (std::uint64_t mixed = cells & ((inside ^ inside >> 1) | (inside ^ inside >> below) |
                                        (inside ^ inside >> (below + 1)));
         mixed != 0; mixed &= mixed - 1) {
      const int at = std::countr_zero(mixed);
      link_cell(left + at % below, top + at / below,
                {values[at], values[at + 1], values[at + below + 1], values[at + below]});
    }
  }

  /// Going round the cell, each side that enters the shape is linked to the next that leaves it.
  void link_cell(int x, int y, const std::array<float, 4>& values) {
    const std::array<int, 5> xs{x, x + 1, x + 1, x, x};
    const std::array<int, 5> ys{y, y, y + 1, y + 1, y};
    const auto side_key = [&](std::size_t side) {
      return std::uint64_t{static_cast<std::uint32_t>(xs[side] + xs[side + 1])} << 32 |
             static_cast<std::uint32_t>(ys[side] + ys[side + 1]);
    };
    unsigned inside = 0;
    for (std::size_t corner = 0; corner < 4; ++corner)
      inside |= static_cast<unsigned>(values[corner] < 0) << corner;
    inside *= 0x111;  // Three times round.
    for (unsigned entering = ~inside & inside >> 1 & 15; entering != 0; entering &= entering - 1) {
      const auto side = static_cast<std::size_t>(std::countr_zero(entering));
      const std::size_t exit =
          side + static_cast<std::size_t>(std::countr_one(inside >> (side + 1)));
      const float share = values[side] / (values[side] - values[(side + 1) % 4]);
      pieces_.push_back({mix(point(xs[side], ys[side]), point(xs[side + 1], ys[side + 1]), share),
                         side_key(side), side_key(exit % 4)});
    }
  }

  Field& field_;
  float cell_;
  std::vector<Piece> pieces_;
};

/// Evenly spaced points, so that smoothing acts alike everywhere.
Polygon resampled(const Polygon& polygon, float spacing) {
  float perimeter = length(polygon.front() - polygon.back());
  for (std::size_t at = 1; at < polygon.size(); ++at)
    perimeter += length(polygon[at] - polygon[at - 1]);
  const float step = std::max(perimeter / std::max(std::round(perimeter / spacing), 16.0F), 0.01F);
  Polygon even;
  even.reserve(static_cast<std::size_t>(perimeter / step) + 2);
  walk_round(polygon, step, [&](Heading heading) { even.push_back(heading.point); });
  return even;
}

/// Six passes of the weights 1, 2, 1, all in one.
void round_corners(Polygon& polygon) {
  constexpr std::array<float, 13> weights{1, 12, 66, 220, 495, 792, 924, 792, 495, 220, 66, 12, 1};
  constexpr std::ptrdiff_t reach = weights.size() / 2;
  if (polygon.size() < weights.size()) return;
  Polygon ring(polygon.end() - reach, polygon.end());
  ring.insert(ring.end(), polygon.begin(), polygon.end());
  ring.insert(ring.end(), polygon.begin(), polygon.begin() + reach);
  for (std::size_t at = 0; at < polygon.size(); ++at) {
    Vec2 sum;
    for (std::size_t step = 0; step < weights.size(); ++step)
      sum += ring[at + step] * (weights[step] / 4096);
    polygon[at] = sum;
  }
}

}  // namespace

std::vector<Polygon> trace_contours(Field& field, const Rect& area, float cell) {
  int size = Tracer::leaf;
  while (static_cast<float>(size - 2) * cell < std::max(area.width(), area.height()))
    size *= samples_across;
  Tracer tracer(field, cell);
  tracer.search(static_cast<int>(std::floor(area.min.x / cell)),
                static_cast<int>(std::floor(area.min.y / cell)), size);

  std::vector<Polygon> smooth;
  for (const Polygon& polygon : tracer.polygons()) {
    if (area_of(polygon) < 4 * cell * cell) continue;
    Polygon even = resampled(polygon, cell * 0.75F);
    round_corners(even);
    smooth.push_back(without_straight_runs(even, 0.04F));
  }
  return smooth;
}

}  // namespace joinlab::ui
