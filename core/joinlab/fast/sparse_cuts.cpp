#include "joinlab/fast/sparse_cuts.hpp"

#include <algorithm>
#include <deque>

namespace joinlab {
namespace {

using detail::PrefixTree;

/// Visits the hyperedges in pre-order. The next one is a fullest among those that share a new
/// vertex with the last, so no waiting hyperedge holds its reached vertices and more. That is all
/// that the proof of Tarjan and Yannakakis needs.
class TrieSearch {
 public:
  explicit TrieSearch(const Hypergraph& graph)
      : graph_(graph),
        states_(graph.edge_count()),
        latest_holder_(graph.vertex_count(), none<std::uint32_t>) {
    order.reserve(graph.edge_count());
    parents.reserve(graph.edge_count());
    nodes.reserve(graph.edge_count());
  }

  /// Whether the hypergraph is α-acyclic.
  bool run() {
    for (const EdgeId root : graph_.edges()) {
      for (waiting_.push_back(root); !waiting_.empty();) {
        const EdgeId edge = waiting_.back();
        waiting_.pop_back();
        if (states_[edge].reached != visited && !visit(edge)) return false;
      }
    }
    // The caller needs their room.
    states_ = {};
    latest_holder_ = {};
    return true;
  }

  PrefixTree separators;
  /// These three are indexed by the number of a visit. A root is its own parent.
  std::vector<EdgeId> order;
  std::vector<std::uint32_t> parents;
  IdMap<std::uint32_t, PrefixTree::Node> nodes;

 private:
  static constexpr std::uint32_t visited = none<std::uint32_t>;

  struct State {
    /// Its reached vertices, and how many they are.
    PrefixTree::Node node = PrefixTree::root;
    std::uint32_t reached = 0;
    /// The latest visit that reached one of them.
    std::uint32_t parent = none<std::uint32_t>;
  };

  bool visit(EdgeId edge) {
    const auto number = static_cast<std::uint32_t>(order.size());
    const State own = states_[edge];
    order.push_back(edge);
    parents.push_back(std::min(own.parent, number));
    nodes.add(own.node);

    const auto members = graph_.members(edge);
    if (fresh_.size() < members.size()) fresh_.resize(members.size());
    std::size_t fresh = 0;
    std::uint32_t earliest = none<std::uint32_t>;
    for (const VertexId vertex : members) {
      const std::uint32_t latest = std::exchange(latest_holder_[vertex], number);
      earliest = std::min(earliest, latest);
      fresh_[fresh] = vertex;
      fresh += static_cast<std::size_t>(latest == none<std::uint32_t>) &
               static_cast<std::size_t>(graph_.holders(vertex).size() > 1);
    }
    // The holders so far are connected. So the parent holds a reached vertex exactly if the latest
    // holder lies in the parent's subtree.
    if (earliest < own.parent) return false;

    // The lists lie far apart, and their cache misses should overlap.
    std::size_t most_touched = 0;
    for (const VertexId vertex : std::span(fresh_).first(fresh)) {
      __builtin_prefetch(graph_.holders(vertex).data());
      most_touched = std::min(most_touched + graph_.holders(vertex).size(), graph_.edge_count());
    }
    if (touched_.size() < most_touched) touched_.resize(most_touched);
    EdgeId* touched = touched_.data();
    for (const VertexId vertex : std::span(fresh_).first(fresh)) {
      const auto holders = graph_.holders(vertex);
      // The hyperedge itself is among the holders, and the last one takes its turn.
      separators.add_vertex(
          holders.size() - 1, [&](std::size_t turn) -> auto& {
            const EdgeId holder = holders[turn] == edge ? holders.back() : holders[turn];
            State& state = states_[holder];
            ++state.reached;
            *touched = holder;
            touched += std::exchange(state.parent, number) != number ? 1 : 0;
            return state.node;
          });
    }
    states_[edge].reached = visited;
    if (touched == touched_.data()) return true;
    return push_fullest_last({touched_.data(), touched}, members.size());
  }

  /// In an acyclic hypergraph, none has more reached vertices than the visited one has vertices.
  bool push_fullest_last(std::span<const EdgeId> edges, std::size_t most) {
    places_.assign(most + 2, 0);
    places_[0] = static_cast<std::uint32_t>(waiting_.size());
    for (const EdgeId edge : edges) {
      if (states_[edge].reached > most) return false;
      ++places_[states_[edge].reached + 1];
      __builtin_prefetch(graph_.members(edge).data());
    }
    std::partial_sum(places_.begin(), places_.end(), places_.begin());
    waiting_.resize(places_.back());
    for (const EdgeId edge : edges) waiting_[places_[states_[edge].reached]++] = edge;
    return true;
  }

  const Hypergraph& graph_;
  IdMap<EdgeId, State> states_;
  IdMap<VertexId, std::uint32_t> latest_holder_;
  std::vector<EdgeId> waiting_;
  std::vector<VertexId> fresh_;
  std::vector<EdgeId> touched_;
  std::vector<std::uint32_t> places_;
};

std::vector<std::uint32_t> sizes_of_subtrees(const std::vector<std::uint32_t>& parents) {
  std::vector<std::uint32_t> sizes(parents.size(), 1);
  for (std::size_t number = sizes.size(); number-- > 0;) {
    if (parents[number] != number) sizes[parents[number]] += sizes[number];
  }
  return sizes;
}

}  // namespace

// Each stage frees what it has used up, which keeps the peak as low as that of Algorithm 2.
std::optional<SparseCuts> SparseCuts::of(const Hypergraph& graph, std::uint32_t patience) {
  TrieSearch search(graph);
  if (!search.run()) return std::nullopt;
  PrefixTree& trie = search.separators;
  const std::vector<std::uint32_t> sorted = trie.sorted(search.nodes);

  SparseCuts cuts;
  cuts.most_steps_ = std::uint64_t{patience} * graph.size();
  std::deque<Range> ranges;
  std::vector<std::uint32_t> starts{0};
  starts.reserve(graph.edge_count() + 1);
  std::uint64_t steps = 0;
  for (const std::uint32_t number : search.nodes.ids()) {
    const PrefixTree::Node node = search.nodes[number];
    // Of equal separators, the first makes the cut.
    if (node == PrefixTree::root || sorted[trie.subtree(node).begin] != number) continue;
    steps += trie.for_supersets(node, [&](Range range) { ranges.push_back(range); });
    if (steps > cuts.most_steps_ || ranges.size() > graph.size()) return std::nullopt;
    starts.push_back(static_cast<std::uint32_t>(ranges.size()));
  }
  trie = {};
  cuts.holders_ = {std::move(starts), {ranges.begin(), ranges.end()}};
  ranges = {};

  cuts.cuts_.reserve(cuts.holders_.size());
  for (const CutId cut : cuts.holders_.ids()) {
    const auto [begin, end] = cuts.holders_[cut].front();
    std::uint32_t last = begin;
    while (last + 1 < end && search.nodes[sorted[last + 1]] == search.nodes[sorted[begin]]) ++last;
    cuts.cuts_.add({search.order[search.parents[sorted[begin]]], last - begin + 1});
  }
  search.nodes = {};
  const std::vector<std::uint32_t> sizes = sizes_of_subtrees(std::exchange(search.parents, {}));
  cuts.children_.reserve(sorted.size());
  for (const std::uint32_t number : sorted)
    cuts.children_.push_back({search.order[number], number, sizes[number]});
  return cuts;
}

std::optional<PartSizes> SparseCuts::part_sizes() const {
  std::uint64_t holders = 0;
  for (const auto [begin, end] : holders_.values()) holders += end - begin;
  if (holders > most_steps_) return std::nullopt;
  PartSizes all;
  all.reserve(cuts_.size(), cuts_.size() + children_.size());
  std::vector<std::uint32_t> sizes;
  for (const CutId cut : cuts_.ids()) {
    const auto copies = copies_of(cut);
    // The last part is that of the parent.
    sizes.assign(copies.size() + 1, 0);
    sizes.back() = 1;
    for (const Range range : holders_[cut]) {
      for (const Child holder : children_in(range)) {
        // A binary search without branches, for the last copy that is not after the holder.
        std::size_t part = 0;
        for (std::size_t left = copies.size(); left > 1; left -= left / 2)
          part += copies[part + left / 2].number <= holder.number ? left / 2 : 0;
        ++sizes[copies[part].has_below(holder.number) ? part : copies.size()];
      }
    }
    all.add(sizes);
  }
  return all;
}

void SparseCuts::union_join(PairSink& sink) const {
  std::vector<EdgeId> below(children_.size() + 1);
  std::vector<EdgeId> beyond(children_.size() + 1);
  std::vector<std::uint32_t> numbers(children_.size() + 1);
  for (const CutId cut : cuts_.ids()) {
    std::size_t count = 0;
    for (const Range range : holders_[cut]) {
      for (const Child holder : children_in(range)) {
        beyond[count] = holder.edge;
        numbers[count++] = holder.number;
      }
    }
    // Each part is taken out of the holders, and joined to those that remain.
    for (const Child copy : copies_of(cut)) {
      std::size_t inside = 0;
      std::size_t kept = 0;
      for (std::size_t at = 0; at < count; ++at) {
        const std::size_t is_below = copy.has_below(numbers[at]) ? 1 : 0;
        below[inside] = beyond[kept] = beyond[at];
        numbers[kept] = numbers[at];
        inside += is_below;
        kept += 1 - is_below;
      }
      count = kept;
      beyond[kept++] = cuts_[cut].parent;
      std::span<const EdgeId> few(below.data(), inside);
      std::span<const EdgeId> many(beyond.data(), kept);
      if (few.size() > many.size()) std::swap(few, many);
      for (const EdgeId edge : few) sink.add_all(edge, many);
    }
  }
}

}  // namespace joinlab
