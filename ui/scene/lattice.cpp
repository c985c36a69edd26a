#include "scene/lattice.hpp"

#include <algorithm>
#include <map>
#include <numeric>
#include <unordered_map>

namespace joinlab::ui {
namespace {

/// The stretches of a row that are taken. Those with no room between them are merged, so a crowd is
/// one stretch, and its ends are found at once.
class LatticeRow {
 public:
  /// The left end of the free place of this width that is nearest to `wanted`.
  float nearest(float wanted, float width) const {
    const auto after = taken_.upper_bound(wanted);
    float right = after == taken_.begin() ? wanted : std::max(wanted, std::prev(after)->second);
    for (auto next = after; next != taken_.end() && next->first < right + width; ++next)
      right = next->second;
    float left = wanted;
    for (auto next = std::make_reverse_iterator(taken_.lower_bound(wanted + width));
         next != taken_.rend() && next->second > left; ++next)
      left = next->first - width;
    return wanted - left < right - wanted ? left : right;
  }

  void take(float left, float right, float narrowest) {
    auto next = taken_.lower_bound(left);
    if (next != taken_.end() && next->first - right < narrowest) {
      right = next->second;
      next = taken_.erase(next);
    }
    if (next != taken_.begin() && left - std::prev(next)->second < narrowest)
      left = std::prev(next)->first;
    taken_[left] = right;
  }

 private:
  /// From left ends to right ends.
  std::map<float, float> taken_;
};

/// The share of its surroundings that boxes would cover, for the median box.
float usual_density(const BoxGraph& graph, const std::vector<Vec2>& centres, float side) {
  const auto square_of = [&](Vec2 centre) {
    return std::pair(std::lround(centre.x / side), std::lround(centre.y / side));
  };
  std::map<std::pair<long, long>, float> covered;
  for (std::size_t box = 0; box < centres.size(); ++box)
    covered[square_of(centres[box])] +=
        (graph.sizes[box].x + graph.gap) * (graph.sizes[box].y + graph.gap) / (side * side);
  std::vector<float> densities;
  densities.reserve(centres.size());
  for (const Vec2 centre : centres) densities.push_back(covered[square_of(centre)]);
  const auto median = densities.begin() + static_cast<std::ptrdiff_t>(densities.size() / 2);
  std::nth_element(densities.begin(), median, densities.end());
  return *median;
}

}  // namespace

void settle_on_lattice(const BoxGraph& graph, std::vector<Vec2>& centres) {
  const float gap = graph.gap;
  float pitch = 0;
  float narrowest = infinity;
  for (const Vec2 size : graph.sizes) {
    pitch = std::max(pitch, size.y + gap);
    narrowest = std::min(narrowest, size.x + gap);
  }
  // In a crowd, boxes would be moved far from their neighbours.
  const float growth = std::max(std::sqrt(usual_density(graph, centres, 6 * pitch) / 0.6F), 1.0F);
  for (Vec2& centre : centres) centre = centre * growth;
  std::vector<std::uint32_t> degrees(centres.size());
  for (const auto& [a, b] : graph.edges) {
    ++degrees[a];
    ++degrees[b];
  }
  std::vector<std::size_t> order(centres.size());
  std::iota(order.begin(), order.end(), 0);
  std::stable_sort(order.begin(), order.end(),
                   [&](auto a, auto b) { return degrees[a] > degrees[b]; });

  std::unordered_map<int, LatticeRow> rows;
  for (const std::size_t box : order) {
    const float width = graph.sizes[box].x + gap;
    const Vec2 wanted = centres[box] - Vec2{width / 2, 0};
    const auto home = static_cast<int>(std::lround(wanted.y / pitch));
    float least = infinity;
    float best_left = 0;
    int best_row = home;
    for (int away = 0; (static_cast<float>(away) - 0.5F) * pitch < least; ++away) {
      for (const int row : {home - away, home + away}) {
        const Vec2 place{rows[row].nearest(wanted.x, width), static_cast<float>(row) * pitch};
        if (length(place - wanted) >= least) continue;
        least = length(place - wanted);
        best_left = place.x;
        best_row = row;
      }
    }
    rows[best_row].take(best_left, best_left + width, narrowest);
    centres[box] = {best_left + width / 2, static_cast<float>(best_row) * pitch};
  }
}

}  // namespace joinlab::ui
