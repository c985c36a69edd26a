#include "joinlab/fast/sifted_subsets.hpp"

#include <algorithm>

#include "joinlab/fast/prefix_tree.hpp"

namespace joinlab {
namespace {

using detail::PrefixTree;

/// The non-empty hyperedges that have no vertex of their own. Only those can lie in another.
std::vector<EdgeId> possible_subsets(const Hypergraph& graph) {
  IdMap<EdgeId, std::uint8_t> has_lone_vertex(graph.edge_count());
  for (const VertexId vertex : graph.vertices()) {
    const auto holders = graph.holders(vertex);
    if (!holders.empty()) has_lone_vertex[holders.front()] |= holders.size() == 1 ? 1 : 0;
  }
  std::vector<EdgeId> edges;
  for (const EdgeId edge : graph.edges()) {
    if (has_lone_vertex[edge] == 0 && !graph.members(edge).empty()) edges.push_back(edge);
  }
  edges.shrink_to_fit();
  return edges;
}

/// The vertices of these hyperedges, from those with many holders to those with few.
std::vector<VertexId> commonest_first(const Hypergraph& graph, std::span<const EdgeId> edges) {
  IdMap<VertexId, std::uint8_t> is_listed(graph.vertex_count());
  for (const EdgeId edge : edges) {
    for (const VertexId vertex : graph.members(edge)) is_listed[vertex] = 1;
  }
  std::vector<VertexId> vertices(graph.vertex_count() + 1);
  std::size_t count = 0;
  for (const VertexId vertex : graph.vertices()) {
    vertices[count] = vertex;
    count += is_listed[vertex];
  }
  vertices.resize(count);
  const auto by_rank = Lists<std::uint32_t, VertexId>::grouped(graph.edge_count(), [&](auto emit) {
    for (const VertexId vertex : vertices)
      emit(id_at<std::uint32_t>(graph.edge_count() - graph.holders(vertex).size()), vertex);
  });
  return {by_rank.values().begin(), by_rank.values().end()};
}

struct EdgeTrie {
  explicit EdgeTrie(const Hypergraph& graph)
      : subsets(possible_subsets(graph)), node_of(graph.edge_count(), PrefixTree::root) {
    for (const VertexId vertex : commonest_first(graph, subsets)) {
      const auto holders = graph.holders(vertex);
      tree.add_vertex(
          holders.size(), [&](std::size_t at) -> auto& { return node_of[holders[at]]; });
    }
    order = tree.sorted(node_of);
  }

  /// As `PrefixTree::for_supersets`. Equal hyperedges share one search, as far as memory allows.
  template <class Visit>
  std::uint64_t for_supersets(EdgeId edge, Visit visit) {
    const PrefixTree::Node node = node_of[edge];
    const auto [begin, end] = tree.subtree(node);
    if (end - begin == 1 || node_of[order[begin + 1]] != node)
      return tree.for_supersets(node, visit);
    if (list_at.empty()) list_at.resize(order.size(), none<std::uint32_t>);
    std::uint64_t steps = 0;
    if (list_at[begin] == none<std::uint32_t>) {
      if (kept.total() > 2 * order.size()) return tree.for_supersets(node, visit);
      steps = tree.for_supersets(node, [&](PrefixTree::Range range) { kept.push(range); });
      list_at[begin] = kept.close();
    }
    for (const PrefixTree::Range range : kept[list_at[begin]]) visit(range);
    return steps + kept[list_at[begin]].size();
  }

  std::vector<EdgeId> subsets;
  PrefixTree tree;
  IdMap<EdgeId, PrefixTree::Node> node_of;
  std::vector<EdgeId> order;
  /// The results of those searches, found by the position of the first of the equals in `order`.
  Lists<std::uint32_t, PrefixTree::Range> kept;
  std::vector<std::uint32_t> list_at;
};

}  // namespace

std::size_t sifted_subsets(const Hypergraph& graph, PairSink& sink, std::uint32_t patience) {
  EdgeTrie trie(graph);
  std::uint64_t steps = 0;
  std::uint64_t allowed = std::uint64_t{patience} * graph.size();
  for (const EdgeId edge : trie.subsets) {
    if (steps > allowed) return raw(edge);
    bool is_first = true;
    steps += trie.for_supersets(edge, [&](PrefixTree::Range range) {
      auto supersets = std::span(trie.order).subspan(range.begin, range.end - range.begin);
      allowed += std::uint64_t{patience} * supersets.size();
      // The first range begins with the hyperedge and its equals, in any order.
      if (std::exchange(is_first, false)) {
        std::swap(supersets.front(), *std::find(supersets.begin(), supersets.end(), edge));
        supersets = supersets.subspan(1);
      }
      sink.add_all(edge, supersets);
    });
  }
  return graph.edge_count();
}

std::optional<std::uint64_t> sifted_subset_count(const Hypergraph& graph, std::uint32_t patience) {
  EdgeTrie trie(graph);
  std::uint64_t steps = 0;
  std::uint64_t arcs = 0;
  for (const EdgeId edge : trie.subsets) {
    if (steps > std::uint64_t{patience} * graph.size()) return std::nullopt;
    steps +=
        trie.for_supersets(edge, [&](PrefixTree::Range range) { arcs += range.end - range.begin; });
  }
  return arcs - trie.subsets.size();
}

}  // namespace joinlab
