#include "joinlab/widths/cover_search.hpp"

#include <bit>
#include <queue>
#include <tuple>

namespace joinlab {
namespace {

using Word = BitMatrix::Word;

Weights<EdgeId> whole_weights(std::vector<EdgeId> edges) {
  std::sort(edges.begin(), edges.end());
  Weights<EdgeId> weights;
  for (const EdgeId edge : edges) weights.emplace_back(edge, 1);
  return weights;
}

/// Vertices of which no two share a hyperedge, tried in the order of their degrees.
Weights<VertexId> greedy_packing(const Hypergraph& graph) {
  std::vector<std::pair<std::size_t, VertexId>> by_degree;
  for (const VertexId vertex : graph.vertices())
    by_degree.emplace_back(graph.holders(vertex).size(), vertex);
  std::sort(by_degree.begin(), by_degree.end());
  IdMap<EdgeId, char> is_full(graph.edge_count());
  Weights<VertexId> packing;
  for (const auto& [degree, vertex] : by_degree) {
    const auto holders = graph.holders(vertex);
    if (degree == 0 ||
        std::any_of(holders.begin(), holders.end(), [&](EdgeId edge) { return is_full[edge]; }))
      continue;
    for (const EdgeId edge : holders) is_full[edge] = 1;
    packing.emplace_back(vertex, 1);
  }
  std::sort(packing.begin(), packing.end());
  return packing;
}

/// It branches on the uncovered vertex with the fewest holders that may still be taken.
class CoverSearch {
 public:
  CoverSearch(const Hypergraph& graph, Cover& cover, Budget& budget)
      : cover_(cover),
        budget_(budget),
        words_((graph.edge_count() + 63) / 64),
        uncovered_(cover.weights.size() + 1),
        gains_(graph.edge_count()) {
    BitMatrix holders(graph.vertex_count(), graph.edge_count());
    for (const VertexId vertex : graph.vertices()) {
      holders.set_all(raw(vertex), graph.holders(vertex));
      if (!graph.holders(vertex).empty())
        uncovered_[0].insert(uncovered_[0].end(), holders[raw(vertex)].begin(),
                             holders[raw(vertex)].end());
    }
  }

  /// Its depth is at most the size of the cover.
  void search() {
    std::vector<Word>& rows = uncovered_[taken_.size()];
    if (rows.empty()) {
      cover_.weights = whole_weights(taken_);
      cover_.bounds.upper = Fraction::of_count(taken_.size());
      return;
    }
    for (const EdgeId edge : branches(rows)) {
      if (budget_.is_spent() || cover_.bounds.is_exact() ||
          taken_.size() + 1 >= cover_.weights.size())
        return;
      taken_.push_back(edge);
      std::vector<Word>& rest = uncovered_[taken_.size()];
      rest.clear();
      const Word bit = Word{1} << raw(edge) % 64;
      for (Word* row = rows.data(); row != rows.data() + rows.size(); row += words_) {
        if ((row[raw(edge) / 64] & bit) == 0) rest.insert(rest.end(), row, row + words_);
        // This branch tries all covers with the hyperedge, so the later ones go without it.
        row[raw(edge) / 64] &= ~bit;
      }
      budget_.spend(4 * rows.size() + 50);
      search();
      taken_.pop_back();
    }
  }

 private:
  template <class Visit>
  void each_edge(const Word* row, Visit visit) const {
    for (std::size_t at = 0; at < words_; ++at) {
      for (Word word = row[at]; word != 0; word &= word - 1)
        visit(id_at<EdgeId>(64 * at + static_cast<std::size_t>(std::countr_zero(word))));
    }
  }

  /// There are none if no smaller cover can follow.
  std::vector<EdgeId> branches(const std::vector<Word>& rows) {
    std::fill(gains_.begin(), gains_.end(), 0);
    const Word* rarest = nullptr;
    std::size_t fewest = SIZE_MAX;
    // Vertices with no holder in common each need a hyperedge of their own.
    std::size_t apart = 0;
    std::vector<Word> used(words_);
    for (const Word* row = rows.data(); row != rows.data() + rows.size(); row += words_) {
      std::size_t count = 0;
      each_edge(row, [&](EdgeId edge) {
        ++gains_[edge];
        ++count;
      });
      if (count < fewest) std::tie(fewest, rarest) = std::pair(count, row);
      budget_.spend(2 * (count + words_));
      if (!std::equal(used.begin(), used.end(), row, [](Word a, Word b) { return (a & b) == 0; }))
        continue;
      ++apart;
      std::transform(used.begin(), used.end(), row, used.begin(), std::bit_or());
    }
    budget_.spend(gains_.size() + 100);
    const std::size_t allowed = cover_.weights.size() - 1 - taken_.size();
    const std::size_t most_gain = *std::max_element(gains_.begin(), gains_.end());
    std::vector<EdgeId> edges;
    if (apart > allowed || rows.size() / words_ > allowed * most_gain) return edges;
    each_edge(rarest, [&](EdgeId edge) { edges.push_back(edge); });
    std::sort(edges.begin(), edges.end(), [&](EdgeId first, EdgeId second) {
      return std::pair(gains_[second], first) < std::pair(gains_[first], second);
    });
    return edges;
  }

  Cover& cover_;
  Budget& budget_;
  std::size_t words_;
  std::vector<EdgeId> taken_;
  /// For each depth, the uncovered vertices, each as the bits of its holders that may be taken.
  std::vector<std::vector<Word>> uncovered_;
  IdMap<EdgeId, std::size_t> gains_;
};

}  // namespace

Cover greedy_cover(const Hypergraph& graph) {
  IdMap<EdgeId, std::size_t> gains;
  std::priority_queue<std::tuple<std::size_t, bool, std::uint32_t>> waiting;
  const auto entry_of = [&](EdgeId edge) {
    return std::tuple(gains[edge], gains[edge] < graph.members(edge).size(), ~raw(edge));
  };
  for (const EdgeId edge : graph.edges())
    waiting.push(entry_of(gains.add(graph.members(edge).size())));
  IdMap<VertexId, char> is_covered(graph.vertex_count());
  std::vector<EdgeId> taken;
  while (!waiting.empty() && std::get<0>(waiting.top()) > 0) {
    const EdgeId edge{~std::get<2>(waiting.top())};
    const bool is_stale = waiting.top() != entry_of(edge);
    waiting.pop();
    if (is_stale) {
      waiting.push(entry_of(edge));
      continue;
    }
    taken.push_back(edge);
    for (const VertexId vertex : graph.members(edge)) {
      if (std::exchange(is_covered[vertex], 1) != 0) continue;
      for (const EdgeId holder : graph.holders(vertex)) --gains[holder];
    }
  }
  Cover cover{{}, whole_weights(std::move(taken)), greedy_packing(graph)};
  cover.bounds = {Fraction::of_count(cover.packing.size()),
                  Fraction::of_count(cover.weights.size())};
  return cover;
}

void search_least_cover(const Hypergraph& graph, Cover& cover, Budget& budget) {
  constexpr std::size_t most_edges = 2000;
  if (cover.bounds.is_exact() || graph.edge_count() > most_edges) return;
  CoverSearch(graph, cover, budget).search();
  if (!budget.is_spent()) cover.bounds.lower = cover.bounds.upper;
}

}  // namespace joinlab
