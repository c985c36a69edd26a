#include "scene/stress.hpp"

#include <queue>

#include "joinlab/hypergraph/random.hpp"

namespace joinlab::ui {
namespace {

/// Two nodes and the distance that they should have.
struct Term {
  std::uint32_t moved;
  std::uint32_t other;
  float distance;
  /// A far pivot stands for many nodes, and does not move itself.
  float weight;
  bool mutual;
};

class Distances {
 public:
  explicit Distances(const BoxGraph& graph)
      : graph_(graph), neighbours_(graph.neighbours()), known_(graph.sizes.size(), infinity) {}

  /// The `count` nodes nearest to the source, by Dijkstra's algorithm.
  std::vector<std::pair<float, std::uint32_t>> nearest(std::uint32_t source, std::size_t count) {
    using Entry = std::pair<float, std::uint32_t>;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue;
    std::vector<Entry> found;
    for (const std::uint32_t node : reached_) known_[node] = infinity;
    reached_.assign(1, source);
    known_[source] = 0;
    for (queue.emplace(0, source); !queue.empty() && found.size() < count;) {
      const auto [distance, node] = queue.top();
      queue.pop();
      if (distance > known_[node]) continue;
      if (node != source) found.emplace_back(distance, node);
      for (const std::uint32_t next : neighbours_[node]) {
        const float further = distance + edge_length(node, next);
        // So many are as near already, and the rest of a hub's edges are no shorter by much.
        if (reached_.size() > 8 * count) break;
        if (further >= known_[next]) continue;
        if (known_[next] == infinity) reached_.push_back(next);
        queue.emplace(known_[next] = further, next);
      }
    }
    return found;
  }

 private:
  /// A hub's edges are longer, so that its neighbours have room round it.
  float edge_length(std::uint32_t a, std::uint32_t b) const {
    const Vec2 both = graph_.sizes[a] + graph_.sizes[b];
    const auto degree = static_cast<float>(std::max(neighbours_[a].size(), neighbours_[b].size()));
    return ((both.x + both.y) / 4 + graph_.gap) * std::max(1.0F, 0.46F * std::sqrt(degree));
  }

  const BoxGraph& graph_;
  std::vector<std::vector<std::uint32_t>> neighbours_;
  std::vector<float> known_;
  std::vector<std::uint32_t> reached_;
};

/// All pairs of a small graph. In a large one, each node's near neighbours and some pivots.
std::vector<Term> terms_of(const BoxGraph& graph) {
  const auto count = static_cast<std::uint32_t>(graph.sizes.size());
  const bool all_pairs = graph.is_small();
  constexpr std::uint32_t pivots = 24;
  constexpr std::size_t near = 16;
  Distances distances(graph);
  std::vector<Term> terms;
  for (std::uint32_t node = 0; node < count; ++node) {
    for (const auto& [distance, other] : distances.nearest(node, all_pairs ? count : near)) {
      if (!all_pairs || node < other)
        terms.push_back({node, other, distance, 1 / (distance * distance), true});
    }
  }
  for (std::uint32_t pivot = 0; !all_pairs && pivot < pivots; ++pivot) {
    const std::uint32_t source = pivot * count / pivots;
    const auto found = distances.nearest(source, count);
    const float share = static_cast<float>(count) / pivots;
    for (std::size_t at = near; at < found.size(); ++at) {
      const auto [distance, node] = found[at];
      terms.push_back({node, source, distance, share / (distance * distance), false});
    }
  }
  return terms;
}

std::vector<Vec2> descend(std::vector<Term>& terms, const BoxGraph& graph, Random& random) {
  std::vector<Vec2> points(graph.sizes.size());
  for (Vec2& point : points) point = {100 * random.fraction(), 100 * random.fraction()};
  float lightest = infinity;
  float heaviest = 0;
  for (const Term& term : terms) {
    lightest = std::min(lightest, term.weight);
    heaviest = std::max(heaviest, term.weight);
  }
  const int rounds = graph.is_large() ? 16 : 40;
  for (int round = 0; round < rounds; ++round) {
    const float rate = std::pow(0.03F * lightest / heaviest,
                                static_cast<float>(round) / static_cast<float>(rounds - 1)) /
                       lightest;
    if (round % (graph.is_large() ? rounds : 4) == 0) random.shuffle(terms);
    for (const Term& term : terms) {
      const Vec2 apart = points[term.moved] - points[term.other];
      const float distance = std::max(length(apart), 0.01F);
      const Vec2 step = apart * (std::min(term.weight * rate, 1.0F) * (distance - term.distance) /
                                 (2 * distance));
      points[term.moved] -= step;
      if (term.mutual) points[term.other] += step;
    }
  }
  return points;
}

/// Stress, and a price for each pair of edges that cross.
float ugliness(const BoxGraph& graph, const std::vector<Term>& terms,
               const std::vector<Vec2>& points) {
  float sum = 0;
  for (const Term& term : terms) {
    const float error = length(points[term.moved] - points[term.other]) - term.distance;
    sum += term.weight * error * error;
  }
  for (const auto& [a, b] : graph.edges) {
    for (const auto& [c, d] : graph.edges)
      sum += crosses({points[a], points[b]}, {points[c], points[d]}) ? 0.3F : 0;
  }
  return sum;
}

void turn_long_axis_to_x(std::vector<Vec2>& points) {
  Vec2 mean;
  for (const Vec2 point : points) mean += point / static_cast<float>(points.size());
  Vec2 doubled;  // The sum of the points with their angles doubled.
  for (Vec2& point : points) {
    point -= mean;
    doubled += {point.x * point.x - point.y * point.y, 2 * point.x * point.y};
  }
  Vec2 axis = at_angle(std::atan2(doubled.y, doubled.x) / 2);
  if (dot(points.front(), axis) > 0) axis = axis * -1;
  for (Vec2& point : points) point = {dot(point, axis), cross(axis, point)};
}

}  // namespace

std::vector<Vec2> minimise_stress(const BoxGraph& graph) {
  std::vector<Term> terms = terms_of(graph);
  if (terms.empty()) return std::vector<Vec2>(graph.sizes.size());
  Random random(1);
  std::vector<Vec2> best = descend(terms, graph, random);
  if (graph.edges.size() <= 200) {
    float lowest = ugliness(graph, terms, best);
    for (std::size_t tries = std::min<std::size_t>(8, 20000 / terms.size()); tries > 0; --tries) {
      std::vector<Vec2> points = descend(terms, graph, random);
      const float score = ugliness(graph, terms, points);
      if (score < lowest) best = std::move(points);
      lowest = std::min(lowest, score);
    }
  }
  turn_long_axis_to_x(best);
  return best;
}

}  // namespace joinlab::ui
