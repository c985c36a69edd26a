#include "scene/room_layout.hpp"

#include <numeric>

#include "joinlab/hypergraph/random.hpp"
#include "scene/compact.hpp"

namespace joinlab::ui {
namespace {

using Ends = std::pair<std::uint32_t, std::uint32_t>;

/// Whether the segment meets the box of that half size.
bool meets(Vec2 from, Vec2 to, Vec2 centre, Vec2 half) {
  const Vec2 along = (to - from) / 2;
  const Vec2 apart = from + along - centre;
  return std::abs(apart.x) < half.x + std::abs(along.x) &&
         std::abs(apart.y) < half.y + std::abs(along.y) &&
         std::abs(cross(along, apart)) < half.x * std::abs(along.y) + half.y * std::abs(along.x);
}

bool cross_each_other(Ends first, Ends second, const std::vector<Vec2>& centres) {
  const auto [a, b] = first;
  const auto [c, d] = second;
  if (a == c || a == d || b == c || b == d) return false;
  const auto parts = [&](std::uint32_t from, std::uint32_t to, std::uint32_t one,
                         std::uint32_t other) {
    const Vec2 along = centres[to] - centres[from];
    return cross(along, centres[one] - centres[from]) *
               cross(along, centres[other] - centres[from]) <
           0;
  };
  return parts(a, b, c, d) && parts(c, d, a, b);
}

std::size_t count_crossings(const BoxGraph& graph, const std::vector<Vec2>& centres) {
  std::size_t count = 0;
  for (std::size_t at = 0; at < graph.edges.size(); ++at) {
    for (std::size_t before = 0; before < at; ++before)
      count += cross_each_other(graph.edges[at], graph.edges[before], centres) ? 1 : 0;
  }
  return count;
}

/// A forest in layers, with each subtree in a strip of its own, so that no edges cross. Nothing if
/// the graph has a cycle.
std::vector<Vec2> untangled_forest(const BoxGraph& graph) {
  if (!graph.is_forest()) return {};
  const auto neighbours = graph.neighbours();
  std::vector<Vec2> centres(graph.sizes.size());
  std::vector<bool> seen(centres.size());
  float strip = 0;
  for (std::uint32_t root = 0; root < centres.size(); ++root) {
    if (seen[root]) continue;
    for (std::vector<std::pair<std::uint32_t, float>> open{{root, 0}}; !open.empty();) {
      const auto [node, depth] = open.back();
      open.pop_back();
      seen[node] = true;
      centres[node] = {strip, depth};
      const std::size_t before = open.size();
      for (const std::uint32_t next : neighbours[node]) {
        if (!seen[next]) open.emplace_back(next, depth + 1);
      }
      if (open.size() == before) ++strip;
    }
  }
  return centres;
}

class Annealer {
 public:
  /// With `keeps_plane`, no move may add a crossing.
  Annealer(const BoxGraph& graph, std::vector<Vec2> start, Vec2 room, bool keeps_plane,
           std::uint64_t seed)
      : graph_(graph),
        neighbours_(graph.neighbours()),
        centres_(std::move(start)),
        crossing_cost_(keeps_plane ? 1e6F : 220),
        random_(seed) {
    stretch_to(room);
  }

  /// Lets the room grow until all boxes are apart.
  std::vector<Vec2> settle() {
    cool(1, 260);
    for (int round = 0; round < 5 && is_jammed(); ++round) {
      stretch_to(room_ * 1.05F);
      cool(0.3F, 70);
    }
    return centres_;
  }

 private:
  /// Keeps straight lines straight, and so adds no crossing.
  void stretch_to(Vec2 room) {
    Vec2 largest;
    for (const Vec2 size : graph_.sizes)
      largest = {std::max(largest.x, size.x), std::max(largest.y, size.y)};
    room_ = {std::max(room.x, largest.x + 10), std::max(room.y, largest.y + 10)};
    const Rect bounds = bounds_of(centres_);
    const Vec2 free = room_ - largest * 0.7F;
    for (Vec2& centre : centres_) {
      const Vec2 offset = centre - bounds.centre();
      centre = {offset.x * free.x / std::max(bounds.width(), 1e-3F),
                offset.y * free.y / std::max(bounds.height(), 1e-3F)};
    }
  }

  /// How far the two boxes reach into each other's gap, or a negative number.
  float intrusion(std::size_t a, std::size_t b) const {
    const Vec2 reach = (graph_.sizes[a] + graph_.sizes[b]) / 2;
    const Vec2 apart = centres_[a] - centres_[b];
    return graph_.gap + std::min(reach.x - std::abs(apart.x), reach.y - std::abs(apart.y));
  }

  bool is_jammed() const {
    for (std::size_t a = 0; a < centres_.size(); ++a) {
      for (std::size_t b = 0; b < a; ++b) {
        if (intrusion(a, b) > graph_.gap * 0.45F) return true;
      }
    }
    return false;
  }

  bool passes_behind(std::uint32_t from, std::uint32_t to, std::uint32_t box) const {
    return box != from && box != to &&
           meets(centres_[from], centres_[to], centres_[box], graph_.sizes[box] / 2 + Vec2{6, 6});
  }

  /// All that depends on the node's place. It stops adding at `enough`.
  float cost_of(std::uint32_t node, float enough = infinity) const {
    constexpr float behind_cost = 260;
    const Vec2 at = centres_[node];
    const Vec2 free = (room_ - graph_.sizes[node]) / 2;
    float cost =
        40 * (std::max(std::abs(at.x) - free.x, 0.0F) + std::max(std::abs(at.y) - free.y, 0.0F));
    for (std::uint32_t other = 0; other < centres_.size(); ++other) {
      const float depth = intrusion(node, other);
      if (other == node || depth <= -graph_.gap) continue;
      cost += 0.35F * (depth + graph_.gap) + hardness_ * std::max(depth, 0.0F) * (1 + depth / 12);
    }
    for (const std::uint32_t next : neighbours_[node]) {
      const Vec2 apart = centres_[next] - at;
      cost += (0.6F * apart.x * apart.x + apart.y * apart.y) / 300;
    }
    if (cost >= enough) return cost;
    for (const auto& [from, to] : graph_.edges)
      cost += passes_behind(from, to, node) ? behind_cost : 0;
    for (const std::uint32_t next : neighbours_[node]) {
      if (cost >= enough) break;
      for (std::uint32_t box = 0; box < centres_.size(); ++box)
        cost += passes_behind(node, next, box) ? behind_cost : 0;
      for (const Ends& edge : graph_.edges)
        cost += cross_each_other({node, next}, edge, centres_) ? crossing_cost_ : 0;
    }
    return cost;
  }

  Vec2 jitter(float reach) {
    const auto either_way = [&] { return (random_.fraction() - random_.fraction()) * reach; };
    return {either_way(), either_way()};
  }

  void cool(float heat, int sweeps) {
    for (int sweep = 0; sweep < sweeps; ++sweep) {
      const float left = heat * (1 - static_cast<float>(sweep) / static_cast<float>(sweeps));
      const float temperature = 1 + 60 * left * left;
      hardness_ = mix(9.0F, 0.6F, std::sqrt(left));
      for (std::uint32_t node = 0; node < centres_.size(); ++node) {
        const Vec2 home = centres_[node];
        float allowed = cost_of(node) - temperature * std::log(1 - random_.fraction());
        Vec2 best = home;
        for (int attempt = 0; attempt < 4; ++attempt) {
          // A leap to a neighbour's other side undoes a tangle that no small move can.
          const bool leaps = attempt == 0 && !neighbours_[node].empty();
          centres_[node] = leaps ? centres_[random_.pick(neighbours_[node])] + jitter(190)
                                 : home + jitter(attempt == 1 ? 8 : 12 + 90 * left);
          const float cost = cost_of(node, allowed);
          if (cost >= allowed) continue;
          best = centres_[node];
          allowed = cost;
        }
        centres_[node] = best;
      }
    }
  }

  const BoxGraph& graph_;
  std::vector<std::vector<std::uint32_t>> neighbours_;
  /// The room is centred on the origin.
  std::vector<Vec2> centres_;
  Vec2 room_;
  float crossing_cost_;
  /// Boxes may slide over each other at first, and less and less as it cools.
  float hardness_ = 1;
  Random random_;
};

}  // namespace

std::size_t count_tangles(const BoxGraph& graph, const std::vector<Vec2>& centres) {
  std::size_t count = count_crossings(graph, centres);
  for (const auto& [from, to] : graph.edges) {
    for (std::uint32_t box = 0; box < centres.size(); ++box) {
      count += box != from && box != to &&
                       meets(centres[from], centres[to], centres[box], graph.sizes[box] / 2)
                   ? 1
                   : 0;
    }
  }
  return count;
}

float expected_zoom(const BoxGraph& graph, Vec2 room) {
  // Boxes with their gaps cover about this much of a room in which the edges can still be followed.
  constexpr float density = 0.62F;
  float area = 1;
  Vec2 largest;
  for (const Vec2 size : graph.sizes) {
    area += (size.x + graph.gap) * (size.y + graph.gap);
    largest = {std::max(largest.x, size.x), std::max(largest.y, size.y)};
  }
  return std::min(std::sqrt(density * std::max(room.x, 1.0F) * std::max(room.y, 1.0F) / area),
                  fit_zoom({2 * largest.x, 4 * largest.y}, room));
}

std::vector<Vec2> fill_room(const BoxGraph& graph, Vec2 room) {
  room = {std::max(room.x, 40.0F), std::max(room.y, 40.0F)};
  room = room / std::min(expected_zoom(graph, room), 1.1F);
  const std::vector<Vec2> start = lay_out_graph(graph, room);
  const std::vector<Vec2> plane = untangled_forest(graph);
  std::vector<Vec2> best;
  float highest = -infinity;
  const auto attempt = [&](const std::vector<Vec2>& from, bool keeps_plane, std::uint64_t seed) {
    std::vector<Vec2> centres = Annealer(graph, from, room, keeps_plane, seed).settle();
    std::vector<Vec2> parted = centres;
    remove_overlaps(graph.sizes, graph.gap / 2, parted);
    // Pushing boxes apart can add a crossing, and a larger scale cannot.
    while (keeps_plane && count_crossings(graph, parted) > 0) {
      for (Vec2& centre : centres) centre = centre * 1.05F;
      remove_overlaps(graph.sizes, graph.gap / 2, parted = centres);
    }
    if (!plane.empty() && count_crossings(graph, parted) > 0) return;
    const float score = fit_zoom(bounds_of(parted, graph.sizes).size(), room) -
                        0.06F * static_cast<float>(count_tangles(graph, parted));
    if (score > highest) best = std::move(parted);
    highest = std::max(highest, score);
  };
  attempt(start, false, 1);
  for (std::uint64_t seed = 2; !plane.empty() && highest < 0.94F && seed <= 3; ++seed)
    attempt(start, false, seed);
  if (best.empty()) attempt(plane, true, 1);
  return best;
}

}  // namespace joinlab::ui
