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
      tree.next_vertex(graph.holders(vertex).size());
      for (const EdgeId holder : graph.holders(vertex))
        node_of[holder] = tree.extend(node_of[holder]);
    }
    order = tree.sorted(node_of);
  }

  /// Ranges of `order`. The first holds the hyperedge itself, and it begins with its equals.
  std::span<const PrefixTree::Range> supersets_of(EdgeId edge) {
    ranges.assign(1, tree.subtree(node_of[edge]));
    steps += tree.add_other_supersets(node_of[edge], ranges);
    return ranges;
  }

  std::vector<EdgeId> subsets;
  PrefixTree tree;
  IdMap<EdgeId, PrefixTree::Node> node_of;
  std::vector<EdgeId> order;
  std::vector<PrefixTree::Range> ranges;
  std::uint64_t steps = 0;
};

}  // namespace

std::size_t sifted_subsets(const Hypergraph& graph, PairSink& sink, std::uint32_t patience) {
  EdgeTrie trie(graph);
  std::uint64_t allowed = std::uint64_t{patience} * graph.size();
  for (const EdgeId edge : trie.subsets) {
    if (trie.steps > allowed) return raw(edge);
    bool is_first = true;
    for (const auto [begin, end] : trie.supersets_of(edge)) {
      auto supersets = std::span(trie.order).subspan(begin, end - begin);
      allowed += std::uint64_t{patience} * supersets.size();
      if (std::exchange(is_first, false)) {
        std::swap(supersets.front(), *std::find(supersets.begin(), supersets.end(), edge));
        supersets = supersets.subspan(1);
      }
      sink.add_all(edge, supersets);
    }
  }
  return graph.edge_count();
}

std::optional<std::uint64_t> sifted_subset_count(const Hypergraph& graph, std::uint32_t patience) {
  EdgeTrie trie(graph);
  std::uint64_t arcs = 0;
  for (const EdgeId edge : trie.subsets) {
    if (trie.steps > std::uint64_t{patience} * graph.size()) return std::nullopt;
    for (const auto [begin, end] : trie.supersets_of(edge)) arcs += end - begin;
  }
  return arcs - trie.subsets.size();
}

}  // namespace joinlab
