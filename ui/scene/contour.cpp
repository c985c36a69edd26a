#include "scene/contour.hpp"

#include <algorithm>
#include <cstdint>
#include <unordered_map>

namespace joinlab::ui {
namespace {

class Tracer {
 public:
  Tracer(Field& field, float cell) : field_(field), cell_(cell) {}

  /// Looks at the square of `size` cells whose top left grid point is (x, y).
  void search(int x, int y, int size) {
    if (size == leaf) return march(x, y);
    const int half = size / 2;
    for (const int dy : {0, half}) {
      for (const int dx : {0, half}) {
        const float reach = static_cast<float>(half) * cell_ * 0.72F;
        const float middle = field_.at(point(x + dx + half / 2, y + dy + half / 2));
        if (std::abs(middle) <= reach) search(x + dx, y + dy, half);
      }
    }
  }

  std::vector<Polygon> polygons() {
    std::vector<Polygon> found;
    for (const std::uint64_t start : starts_) {
      Polygon polygon;
      for (std::uint64_t side = start; auto piece = pieces_.extract(side);) {
        polygon.push_back(piece.mapped().point);
        side = piece.mapped().next;
      }
      if (polygon.size() >= 3) found.push_back(std::move(polygon));
    }
    return found;
  }

  static constexpr int leaf = 4;

 private:
  /// Where the outline crosses one side of a cell, and the side that it goes on to.
  struct Piece {
    Vec2 point;
    std::uint64_t next;
  };

  Vec2 point(int x, int y) const {
    return Vec2{static_cast<float>(x), static_cast<float>(y)} * cell_;
  }

  void march(int left, int top) {
    field_.focus(point(left + leaf / 2, top + leaf / 2), leaf * cell_ * 0.72F);
    std::array<std::array<float, leaf + 1>, leaf + 1> values{};
    for (int y = 0; y <= leaf; ++y) {
      for (int x = 0; x <= leaf; ++x) values[y][x] = field_.near(point(left + x, top + y));
    }
    for (int y = 0; y < leaf; ++y) {
      for (int x = 0; x < leaf; ++x) {
        link_cell(left + x, top + y,
                  {values[y][x], values[y][x + 1], values[y + 1][x + 1], values[y + 1][x]});
      }
    }
  }

  /// Going round the cell, each side that enters the shape is linked to the next that leaves it.
  void link_cell(int x, int y, const std::array<float, 4>& values) {
    if (std::all_of(values.begin(), values.end(),
                    [&](float value) { return (value < 0) == (values[0] < 0); }))
      return;
    const std::array<int, 5> xs{x, x + 1, x + 1, x, x};
    const std::array<int, 5> ys{y, y, y + 1, y + 1, y};
    const auto side_key = [&](std::size_t side) {
      return std::uint64_t{static_cast<std::uint32_t>(xs[side] + xs[side + 1])} << 32 |
             static_cast<std::uint32_t>(ys[side] + ys[side + 1]);
    };
    const auto inside = [&](std::size_t corner) { return values[corner % 4] < 0; };
    for (std::size_t side = 0; side < 4; ++side) {
      if (inside(side) || !inside(side + 1)) continue;
      std::size_t exit = side + 1;
      while (inside(exit + 1)) ++exit;
      const float share = values[side] / (values[side] - values[(side + 1) % 4]);
      pieces_[side_key(side)] = {
          mix(point(xs[side], ys[side]), point(xs[side + 1], ys[side + 1]), share),
          side_key(exit % 4)};
      starts_.push_back(side_key(side));
    }
  }

  Field& field_;
  float cell_;
  std::unordered_map<std::uint64_t, Piece> pieces_;
  std::vector<std::uint64_t> starts_;  // In the order found, so that the result is repeatable.
};

/// Evenly spaced points, so that smoothing acts alike everywhere.
Polygon resampled(const Polygon& polygon, float spacing) {
  float perimeter = 0;
  for (std::size_t at = 0; at < polygon.size(); ++at) {
    perimeter += length(polygon[(at + 1) % polygon.size()] - polygon[at]);
  }
  const float step = std::max(perimeter / std::max(std::round(perimeter / spacing), 16.0F), 0.01F);
  Polygon even;
  for (const Heading& heading : walk_round(polygon, step)) even.push_back(heading.point);
  return even;
}

void round_corners(Polygon& polygon) {
  for (int pass = 0; pass < 6; ++pass) {
    const Vec2 first = polygon.front();
    Vec2 before = polygon.back();
    for (std::size_t at = 0; at < polygon.size(); ++at) {
      const Vec2 own = polygon[at];
      polygon[at] = own / 2 + (before + (at + 1 < polygon.size() ? polygon[at + 1] : first)) / 4;
      before = own;
    }
  }
}

Polygon without_straight_runs(const Polygon& polygon) {
  Polygon corners;
  for (std::size_t at = 0; at < polygon.size(); ++at) {
    const Vec2 next = polygon[(at + 1) % polygon.size()];
    if (corners.empty() || Segment{corners.back(), next}.distance(polygon[at]) > 0.04F) {
      corners.push_back(polygon[at]);
    }
  }
  return corners;
}

}  // namespace

std::vector<Polygon> trace_contours(Field& field, const Rect& area, float cell) {
  int size = 2 * Tracer::leaf;
  while (static_cast<float>(size - 2) * cell < std::max(area.width(), area.height())) size *= 2;
  Tracer tracer(field, cell);
  tracer.search(static_cast<int>(std::floor(area.min.x / cell)),
                static_cast<int>(std::floor(area.min.y / cell)), size);

  std::vector<Polygon> smooth;
  for (const Polygon& polygon : tracer.polygons()) {
    if (area_of(polygon) < 4 * cell * cell) continue;
    Polygon even = resampled(polygon, cell * 0.75F);
    round_corners(even);
    smooth.push_back(without_straight_runs(even));
  }
  return smooth;
}

}  // namespace joinlab::ui
