#include "support/naive_widths.hpp"

#include <algorithm>
#include <bit>
#include <functional>
#include <map>

namespace joinlab::test {
namespace {

Mask union_of_masks(const std::vector<Mask>& edges, Mask chosen = ~Mask{0}) {
  Mask all = 0;
  for (std::size_t at = 0; at < edges.size(); ++at) all |= (chosen >> at & 1) != 0 ? edges[at] : 0;
  return all;
}

Mask touched_by(const std::vector<Mask>& edges, Mask vertices) {
  Mask all = 0;
  for (const Mask edge : edges) all |= (edge & vertices) != 0 ? edge : 0;
  return all;
}

Mask component_within(const std::vector<Mask>& edges, Mask start, Mask allowed) {
  while (const Mask more = touched_by(edges, start) & allowed & ~start) start |= more;
  return start;
}

Mask lowest_of(Mask vertices) { return vertices & (~vertices + 1); }

}  // namespace

std::size_t naive_cover(const std::vector<Mask>& edges, Mask vertices) {
  int least = 99;
  for (Mask chosen = 0; chosen < Mask{1} << edges.size(); ++chosen) {
    if (is_subset(vertices, union_of_masks(edges, chosen)))
      least = std::min(least, std::popcount(chosen));
  }
  return static_cast<std::size_t>(least);
}

Fraction naive_fractional_cover(const std::vector<Mask>& edges, Mask vertices) {
  // The packing program. The last row is its objective, and the last column its right side.
  const auto count = static_cast<std::size_t>(32 - std::countl_zero(vertices));
  const std::size_t last = count + edges.size();
  std::vector rows(edges.size() + 1, std::vector<std::int64_t>(last + 1));
  std::vector<std::size_t> basic;
  for (std::size_t row = 0; row < edges.size(); ++row) {
    for (std::size_t at = 0; at < count; ++at) rows[row][at] = edges[row] >> at & 1;
    rows[row][count + row] = rows[row][last] = 1;
    basic.push_back(count + row);
  }
  for (std::size_t at = 0; at < count; ++at) rows.back()[at] = -std::int64_t{vertices >> at & 1};
  for (std::int64_t scale = 1;;) {
    std::size_t column = 0;
    while (column < last && rows.back()[column] >= 0) ++column;
    if (column == last) return {rows.back()[last], scale};
    const auto key = [&](std::size_t row) {
      return std::pair(Fraction(rows[row][last], rows[row][column]), basic[row]);
    };
    std::size_t pivot = SIZE_MAX;
    for (std::size_t row = 0; row < edges.size(); ++row) {
      if (rows[row][column] > 0 && (pivot == SIZE_MAX || key(row) < key(pivot))) pivot = row;
    }
    for (std::size_t row = 0; row < rows.size(); ++row) {
      const std::int64_t factor = rows[row][column];
      for (std::size_t at = 0; row != pivot && at <= last; ++at)
        rows[row][at] = (rows[row][at] * rows[pivot][column] - factor * rows[pivot][at]) / scale;
    }
    scale = rows[pivot][column];
    basic[pivot] = column;
  }
}

Fraction naive_width(const std::vector<Mask>& edges, bool is_fractional) {
  const Mask all = union_of_masks(edges);
  std::map<Mask, Fraction> costs;
  std::map<Mask, Fraction> best{{0, 0}};
  for (Mask gone = 1; gone <= all; ++gone) {
    for (Mask rest = is_subset(gone, all) ? gone : 0; rest != 0; rest &= rest - 1) {
      const Mask last = lowest_of(rest);
      const Mask bag = last | (touched_by(edges, component_within(edges, last, gone)) & ~gone);
      if (!costs.contains(bag))
        costs[bag] = is_fractional ? naive_fractional_cover(edges, bag)
                                   : Fraction::of_count(naive_cover(edges, bag));
      const Fraction width = std::max(best.at(gone ^ last), costs[bag]);
      best[gone] = std::min(best.emplace(gone, width).first->second, width);
    }
  }
  return best.at(all);
}

std::size_t naive_hypertree_width(const std::vector<Mask>& edges) {
  for (int marshals = 0;; ++marshals) {
    std::map<Mask, bool> known{{0, true}};
    const std::function<bool(Mask)> wins = [&](Mask space) {
      const Mask border = touched_by(edges, space) & ~space;
      for (Mask chosen = 1; chosen < Mask{1} << edges.size() && !known.contains(space); ++chosen) {
        const Mask held = union_of_masks(edges, chosen);
        bool is_good =
            std::popcount(chosen) <= marshals && is_subset(border, held) && (held & space) != 0;
        for (Mask rest = space & ~held; is_good && rest != 0;) {
          const Mask part = component_within(edges, lowest_of(rest), rest);
          is_good = wins(part);
          rest &= ~part;
        }
        if (is_good) known[space] = true;
      }
      return known[space];
    };
    if (wins(union_of_masks(edges))) return static_cast<std::size_t>(marshals);
  }
}

bool covers(const Hypergraph& graph, const Weights<EdgeId>& weights,
            std::span<const VertexId> vertices) {
  return std::all_of(vertices.begin(), vertices.end(), [&](VertexId vertex) {
    Fraction sum;
    for (const auto& [edge, weight] : weights)
      sum += graph.holds(edge, vertex) && weight > 0 ? weight : 0;
    return sum >= 1 || graph.holders(vertex).empty();
  });
}

int failing_condition(const Hypergraph& graph, const Hypertree& tree) {
  const auto& nodes = tree.nodes;
  std::vector<std::set<VertexId>> bags;
  bags.reserve(nodes.size());
  for (const Hypertree::Node& node : nodes) bags.emplace_back(node.bag.begin(), node.bag.end());
  for (const EdgeId edge : graph.edges()) {
    const auto members = graph.members(edge);
    if (!members.empty() && std::none_of(bags.begin(), bags.end(), [&](const auto& bag) {
          return std::includes(bag.begin(), bag.end(), members.begin(), members.end());
        }))
      return 1;
  }
  std::set<VertexId> has_top;
  for (std::size_t node = 0; node < nodes.size(); ++node) {
    for (const VertexId vertex : bags[node]) {
      const bool is_top = node == 0 || !bags.at(nodes[node].parent).contains(vertex);
      if (is_top && !has_top.insert(vertex).second) return 2;
    }
  }
  for (const Hypertree::Node& node : nodes) {
    if (!covers(graph, node.cover, node.bag)) return 3;
  }
  std::vector<std::set<VertexId>> below = bags;
  for (std::size_t node = nodes.size(); node-- > 0;) {
    for (const auto& [edge, weight] : nodes[node].cover) {
      for (const VertexId vertex : graph.members(edge)) {
        if (below[node].contains(vertex) && !bags[node].contains(vertex)) return 4;
      }
    }
    if (node > 0) below[nodes[node].parent].merge(below[node]);
  }
  return 0;
}

}  // namespace joinlab::test
