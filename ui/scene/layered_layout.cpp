#include "scene/layered_layout.hpp"

#include <map>
#include <utility>

namespace joinlab::ui {
namespace {

using Row = std::vector<std::uint32_t>;

/// Rows in the order of a depth-first walk, which keeps subtrees together.
std::vector<Row> rows_of(const BoxGraph& graph) {
  std::vector<std::vector<std::pair<std::uint32_t, int>>> steps(graph.sizes.size());
  for (const auto& [upper, lower] : graph.edges) {
    steps[upper].emplace_back(lower, 1);
    steps[lower].emplace_back(upper, -1);
  }
  std::vector<Row> rows;
  std::vector<bool> seen(graph.sizes.size());
  for (std::uint32_t first = 0; first < seen.size(); ++first) {
    if (seen[first] || steps[first].size() > 1) continue;
    std::map<int, Row> layers;
    for (std::vector<std::pair<std::uint32_t, int>> open{{first, 0}}; !open.empty();) {
      const auto [node, layer] = open.back();
      open.pop_back();
      seen[node] = true;
      layers[layer].push_back(node);
      // Leaves go first, so they stand by their neighbour and not beyond a whole subtree.
      std::stable_sort(steps[node].begin(), steps[node].end(), [&](auto a, auto b) {
        return steps[a.first].size() > steps[b.first].size();
      });
      for (const auto& [next, down] : steps[node]) {
        if (!seen[next]) open.emplace_back(next, layer + down);
      }
    }
    rows.resize(std::max(rows.size(), layers.size()));
    auto row = rows.begin();
    for (const auto& [layer, nodes] : layers) {
      row->insert(row->end(), nodes.begin(), nodes.end());
      ++row;
    }
  }
  return rows;
}

/// Each node stands one row above the highest of those that it points to.
std::vector<Row> rows_by_height(const BoxGraph& graph) {
  std::vector<std::size_t> height(graph.sizes.size());
  for (bool has_risen = true; std::exchange(has_risen, false);) {
    for (const auto& [upper, lower] : graph.edges) {
      if (height[upper] > height[lower]) continue;
      height[upper] = height[lower] + 1;
      has_risen = true;
    }
  }
  std::vector<Row> rows(*std::max_element(height.begin(), height.end()) + 1);
  for (std::uint32_t node = 0; node < height.size(); ++node)
    rows[rows.size() - 1 - height[node]].push_back(node);
  return rows;
}

/// Pushes the row apart from the left and from the right, and takes the mean of the two.
void separate(const BoxGraph& graph, const Row& row, std::vector<Vec2>& centres) {
  const auto distance = [&](std::size_t at) {
    return (graph.sizes[row[at - 1]].x + graph.sizes[row[at]].x) / 2 + graph.gap;
  };
  std::vector<float> right;
  for (const std::uint32_t node : row) right.push_back(centres[node].x);
  std::vector<float> left = right;
  for (std::size_t at = 1; at < row.size(); ++at) {
    right[at] = std::max(right[at], right[at - 1] + distance(at));
    const std::size_t back = row.size() - at;
    left[back - 1] = std::min(left[back - 1], left[back] - distance(back));
  }
  for (std::size_t at = 0; at < row.size(); ++at) centres[row[at]].x = (left[at] + right[at]) / 2;
}

}  // namespace

std::vector<Vec2> lay_out_layers(const BoxGraph& graph) {
  std::vector<Row> rows = graph.is_forest() ? rows_of(graph) : rows_by_height(graph);
  const auto neighbours = graph.neighbours();
  float height = 0;
  for (const Vec2 size : graph.sizes) height = std::max(height, size.y);
  std::vector<Vec2> centres(graph.sizes.size());
  for (std::size_t layer = 0; layer < rows.size(); ++layer) {
    for (const std::uint32_t node : rows[layer]) {
      centres[node].y = static_cast<float>(layer) * (height + 2 * graph.gap);
    }
    separate(graph, rows[layer], centres);
  }
  for (int round = 0; round < 24; ++round) {
    for (Row& row : rows) {
      for (const std::uint32_t node : row) {
        if (neighbours[node].empty()) continue;
        float sum = 0;
        for (const std::uint32_t other : neighbours[node]) sum += centres[other].x;
        centres[node].x = sum / static_cast<float>(neighbours[node].size());
      }
      std::stable_sort(row.begin(), row.end(),
                       [&](auto a, auto b) { return centres[a].x < centres[b].x; });
      separate(graph, row, centres);
    }
  }
  return centres;
}

}  // namespace joinlab::ui
