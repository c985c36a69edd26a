#include "scene/compact.hpp"

#include <numeric>

namespace joinlab::ui {
namespace {

/// Pushes apart the boxes that are closer than `gap`, a sweep from left to right at a time.
class Separator {
 public:
  Separator(const std::vector<Vec2>& sizes, float gap)
      : sizes_(sizes), gap_(gap), order_(sizes.size()) {
    std::iota(order_.begin(), order_.end(), 0);
  }

  /// Whether anything had to move.
  bool push(std::vector<Vec2>& centres) {
    const auto left = [&](std::size_t box) { return centres[box].x - sizes_[box].x / 2; };
    std::stable_sort(order_.begin(), order_.end(),
                     [&](auto a, auto b) { return left(a) < left(b); });
    bool moved = false;
    for (std::size_t at = 0; at < order_.size(); ++at) {
      const std::size_t a = order_[at];
      for (std::size_t next = at + 1; next < order_.size(); ++next) {
        const std::size_t b = order_[next];
        if (left(b) > left(a) + sizes_[a].x + gap_) break;
        const Vec2 step = way_out(centres[b] - centres[a], (sizes_[a] + sizes_[b]) / 2);
        if (step == Vec2{}) continue;
        centres[a] -= step / 2;
        centres[b] += step / 2;
        moved = true;
      }
    }
    return moved;
  }

 private:
  /// The shortest move that takes `apart` out of the box of half size `reach`, grown by the gap.
  Vec2 way_out(Vec2 apart, Vec2 reach) const {
    const Vec2 beyond{std::abs(apart.x) - reach.x, std::abs(apart.y) - reach.y};
    if (beyond.x >= gap_ || beyond.y >= gap_) return {};
    Vec2 step =
        beyond.x > beyond.y ? Vec2{gap_ - beyond.x + 0.5F, 0} : Vec2{0, gap_ - beyond.y + 0.5F};
    if (beyond.x > 0 && beyond.y > 0) {
      if (length(beyond) >= gap_) return {};
      step = unit(beyond) * (gap_ - length(beyond) + 0.5F);
    }
    return {std::copysign(step.x, apart.x), std::copysign(step.y, apart.y)};
  }

  const std::vector<Vec2>& sizes_;
  float gap_;
  std::vector<std::size_t> order_;
};

/// Keeps two nodes from `shortest` to `longest` apart.
struct Rod {
  std::uint32_t a;
  std::uint32_t b;
  float shortest;
  float longest;

  void enforce(std::vector<Vec2>& centres) const {
    const Vec2 apart = centres[b] - centres[a];
    const Vec2 step =
        unit(apart) * ((std::clamp(length(apart), shortest, longest) - length(apart)) / 2);
    centres[a] -= step;
    centres[b] += step;
  }
};

/// The edges, and braces across each node so that the layout bends but does not crumple.
std::vector<Rod> rods_of(const BoxGraph& graph, const std::vector<Vec2>& centres) {
  std::vector<Rod> rods;
  for (const auto& [a, b] : graph.edges) {
    const float span = length(centres[a] - centres[b]);
    rods.push_back({a, b, 0.7F * span, span});
  }
  for (const auto& around : graph.neighbours()) {
    if (around.size() > 6) continue;
    for (const std::uint32_t a : around) {
      for (const std::uint32_t b : around) {
        if (a < b) rods.push_back({a, b, 0.66F * length(centres[a] - centres[b]), infinity});
      }
    }
  }
  return rods;
}

}  // namespace

void straighten(std::vector<Vec2>& centres) {
  constexpr std::size_t window = 24;
  const Rect bounds = bounds_of(centres);
  if (bounds.width() < 3 * bounds.height() || centres.size() < 2 * window) return;
  std::vector<Vec2> sorted = centres;
  std::stable_sort(sorted.begin(), sorted.end(), [](Vec2 a, Vec2 b) { return a.x < b.x; });
  // The spine runs through the means of the windows, from left to right.
  std::vector<Vec2> spine(sorted.size() / window);
  for (std::size_t at = 0; at < spine.size() * window; ++at)
    spine[at / window] += sorted[at] / window;
  for (Vec2& centre : centres) {
    const auto right = std::partition_point(spine.begin() + 1, spine.end() - 1,
                                            [&](Vec2 point) { return point.x < centre.x; });
    const Vec2 left = right[-1];
    centre.y -= mix(left.y, right->y, (centre.x - left.x) / std::max(right->x - left.x, 1.0F));
  }
}

void fold(const BoxGraph& graph, float aspect, std::vector<Vec2>& centres) {
  const Rect bounds = bounds_of(centres, graph.sizes);
  const float pitch = bounds.height() + graph.gap;
  const float rows = std::round(std::sqrt(bounds.width() / (pitch * aspect)));
  if (rows < 2) return;
  const float turn = pi * pitch / 2;
  const float run = std::max((bounds.width() - (rows - 1) * turn) / rows, 0.0F);
  for (Vec2& centre : centres) {
    const float along = centre.x - bounds.min.x;
    const float row = std::min(std::floor(along / (run + turn)), rows - 1);
    const float into_row = along - row * (run + turn);
    const bool backwards = std::fmod(row, 2.0F) == 1;
    const float aside = (centre.y - bounds.centre().y) * (backwards ? -1.0F : 1.0F);
    Vec2 place{into_row, aside};
    if (into_row > run && row < rows - 1) {
      place = Vec2{run, pitch / 2} +
              at_angle((into_row - run) / turn * pi - pi / 2) * (pitch / 2 - aside);
    }
    centre = {backwards ? run - place.x : place.x, place.y + row * pitch};
  }
}

void squeeze(const BoxGraph& graph, Vec2 room, std::vector<Vec2>& centres) {
  float area = 0;
  for (const Vec2 size : graph.sizes) area += (size.x + graph.gap) * (size.y + graph.gap);
  // Any tighter, and branches would be pressed through each other.
  const Vec2 target = room * std::max(1.0F, std::sqrt(1.7F * area / (room.x * room.y)));
  const std::vector<Rod> rods = rods_of(graph, centres);
  Separator separator(graph.sizes, graph.gap);
  constexpr int rounds = 240;
  for (int round = 0; round < rounds; ++round) {
    const Rect bounds = bounds_of(centres, graph.sizes);
    const Vec2 press{bounds.width() > target.x ? 0.01F : 0, bounds.height() > target.y ? 0.01F : 0};
    if (press == Vec2{}) break;
    for (Vec2& centre : centres) {
      const Vec2 out = centre - bounds.centre();
      centre -= {out.x * press.x, out.y * press.y};
    }
    for (int pass = 0; pass < 3; ++pass) {
      for (const Rod& rod : rods) rod.enforce(centres);
      separator.push(centres);
    }
  }
}

void remove_overlaps(const std::vector<Vec2>& sizes, float gap, std::vector<Vec2>& centres) {
  Separator separator(sizes, gap);
  for (int round = 1; separator.push(centres); ++round) {
    // A jam clears only if the whole gets more room.
    if (round % 10 != 0) continue;
    for (Vec2& centre : centres) centre = centre * (round < 100 ? 1.02F : 1.1F);
  }
}

}  // namespace joinlab::ui
