#include "support/naive.hpp"

#include <algorithm>
#include <numeric>

namespace joinlab::test {
namespace {

/// Merges the labels of two hyperedges; false if they were connected already.
bool connect(std::vector<std::uint32_t>& label, EdgePair edge) {
  const std::uint32_t from = label[raw(edge.first)];
  const std::uint32_t to = label[raw(edge.second)];
  std::replace(label.begin(), label.end(), from, to);
  return from != to;
}

std::vector<std::uint32_t> own_labels(std::size_t count) {
  std::vector<std::uint32_t> label(count);
  std::iota(label.begin(), label.end(), 0);
  return label;
}

template <class Holds>
Pairs pairs_where(const Hypergraph& graph, bool ordered, Holds holds) {
  const auto masks = masks_of(graph);
  Pairs pairs;
  for (const EdgeId first : graph.edges()) {
    for (const EdgeId second : graph.edges()) {
      const bool wanted = ordered ? first != second : first < second;
      if (wanted && holds(masks[raw(first)], masks[raw(second)])) pairs.emplace_back(first, second);
    }
  }
  return pairs;
}

Pairs meeting_pairs(const Hypergraph& graph) {
  return pairs_where(graph, false, [](Mask a, Mask b) { return (a & b) != 0; });
}

}  // namespace

Mask mask_of(std::span<const VertexId> vertices) {
  Mask mask = 0;
  for (const VertexId vertex : vertices) mask |= Mask{1} << raw(vertex);
  return mask;
}

std::vector<Mask> masks_of(const Hypergraph& graph) {
  std::vector<Mask> masks;
  for (const EdgeId edge : graph.edges()) masks.push_back(mask_of(graph.members(edge)));
  return masks;
}

Pairs sorted_arcs(Pairs arcs) {
  std::sort(arcs.begin(), arcs.end());
  return arcs;
}

Pairs sorted_edges(Pairs edges) {
  for (auto& [first, second] : edges) {
    if (second < first) std::swap(first, second);
  }
  return sorted_arcs(edges);
}

bool is_join_forest(const Hypergraph& graph, const Pairs& edges) {
  auto label = own_labels(graph.edge_count());
  std::vector<std::size_t> edges_with(graph.vertex_count());
  for (const EdgePair& edge : edges) {
    bool share = false;
    for (const VertexId vertex : graph.members(edge.first)) {
      if (!graph.holds(edge.second, vertex)) continue;
      share = true;
      ++edges_with[raw(vertex)];
    }
    if (!share || !connect(label, edge)) return false;
  }
  // In a forest, k nodes are connected exactly if k − 1 edges run between them.
  for (const VertexId vertex : graph.vertices()) {
    if (edges_with[raw(vertex)] + 1 < graph.holders(vertex).size()) return false;
  }
  return true;
}

bool is_join_forest(const Hypergraph& graph, const JoinForest& forest) {
  std::set<EdgeId> listed;
  for (const EdgeId edge : forest.order) {
    if (!forest.is_root(edge) && listed.count(forest.parent[edge]) == 0) return false;
    if (!listed.insert(edge).second) return false;
  }
  for (const EdgeId edge : graph.edges()) {
    if (graph.members(edge).empty() == (listed.count(edge) == 1)) return false;
  }
  return is_join_forest(graph, forest.edges());
}

std::set<Pairs> all_join_forests(const Hypergraph& graph) {
  const Pairs candidates = meeting_pairs(graph);
  auto joined = own_labels(graph.edge_count());
  std::size_t needed = 0;
  for (const EdgePair& edge : candidates) needed += connect(joined, edge) ? 1 : 0;

  std::set<Pairs> forests;
  Pairs chosen;
  const auto extend = [&](auto self, std::size_t from,
                          const std::vector<std::uint32_t>& label) -> void {
    if (chosen.size() == needed) {
      if (is_join_forest(graph, chosen)) forests.insert(chosen);
      return;
    }
    for (std::size_t at = from; at + needed <= candidates.size() + chosen.size(); ++at) {
      auto merged = label;
      if (!connect(merged, candidates[at])) continue;
      chosen.push_back(candidates[at]);
      self(self, at + 1, merged);
      chosen.pop_back();
    }
  };
  extend(extend, 0, own_labels(graph.edge_count()));
  return forests;
}

Pairs naive_union_join(const Hypergraph& graph) {
  std::set<EdgePair> edges;
  for (const Pairs& forest : all_join_forests(graph)) edges.insert(forest.begin(), forest.end());
  return {edges.begin(), edges.end()};
}

Pairs separated_pairs(const Hypergraph& graph) {
  const auto masks = masks_of(graph);
  return pairs_where(graph, false, [&](Mask first, Mask second) {
    const Mask shared = first & second;
    Mask reached = first & ~shared;
    for (std::size_t round = 0; round < masks.size(); ++round) {
      for (const Mask mask : masks) reached |= (mask & reached) != 0 ? mask & ~shared : 0;
    }
    return shared != 0 && (reached & second) == 0;
  });
}

Pairs naive_subsets(const Hypergraph& graph) {
  return pairs_where(graph, true, [](Mask a, Mask b) { return a != 0 && is_subset(a, b); });
}

bool naive_alpha(std::vector<Mask> family) {
  for (std::size_t round = family.size(); round > 1; --round) {
    const auto is_ear = [&](const Mask& mask) {
      Mask others = 0;
      for (const Mask& other : family) others |= &other == &mask ? 0 : other;
      return std::any_of(family.begin(), family.end(), [&](const Mask& other) {
        return &other != &mask && is_subset(mask & others, other);
      });
    };
    const auto ear = std::find_if(family.begin(), family.end(), is_ear);
    if (ear == family.end()) return false;
    family.erase(ear);
  }
  return true;
}

bool naive_gamma(const Hypergraph& graph) { return separated_pairs(graph) == meeting_pairs(graph); }

NaiveBachman naive_bachman(const Hypergraph& graph) {
  NaiveBachman diagram;
  for (const Mask mask : masks_of(graph)) {
    for (const Mask node : std::set(diagram.nodes)) diagram.nodes.insert(node & mask);
    diagram.nodes.insert(mask);
  }
  diagram.nodes.erase(0);
  const auto inside = [](Mask small, Mask large) {
    return small != large && is_subset(small, large);
  };
  for (const Mask large : diagram.nodes) {
    for (const Mask small : diagram.nodes) {
      const auto between = [&](Mask node) { return inside(small, node) && inside(node, large); };
      if (inside(small, large) &&
          std::none_of(diagram.nodes.begin(), diagram.nodes.end(), between)) {
        diagram.arcs.emplace(large, small);
      }
    }
  }
  return diagram;
}

}  // namespace joinlab::test
