#include "joinlab/subsets/sifted_subsets.hpp"

#include <algorithm>
#include <bit>

namespace joinlab {
namespace {

/// For each hyperedge, a bit for each of its vertices. Vertices share bits unless there are few.
class Signatures {
 public:
  explicit Signatures(const Hypergraph& graph)
      : width_(std::min(std::bit_ceil(graph.size() / (8 * graph.edge_count() + 1) + 1),
                        std::bit_ceil(graph.vertex_count() / 64 + 1))),
        exact_(64 * width_ >= graph.vertex_count()),
        words_(width_ * graph.edge_count()) {
    const std::size_t mask = width_ - 1;
    for (const EdgeId edge : graph.edges()) {
      std::uint64_t* const own = words_.data() + width_ * raw(edge);
      // Neighbouring ids go to different words, so that no write waits for the one before it.
      const int shift = std::countr_zero(width_);
      for (const VertexId vertex : graph.members(edge))
        own[raw(vertex) & mask] |= std::uint64_t{1} << (raw(vertex) >> shift & 63);
    }
  }

  bool is_exact() const { return exact_; }

  /// The first step of `may_lie_in`.
  bool starts_within(EdgeId first, EdgeId second) const {
    return (words_[width_ * raw(first)] & ~words_[width_ * raw(second)]) == 0;
  }

  /// False only if the first does not lie in the second.
  bool may_lie_in(EdgeId first, EdgeId second, std::uint64_t& steps) const {
    const std::uint64_t* const inner = words_.data() + width_ * raw(first);
    const std::uint64_t* const outer = words_.data() + width_ * raw(second);
    std::size_t at = 0;
    while (at < width_ && (inner[at] & ~outer[at]) == 0) ++at;
    steps += at;
    return at == width_;
  }

 private:
  std::size_t width_;
  bool exact_;
  std::vector<std::uint64_t> words_;
};

/// Requires a list that is sorted and not empty.
template <class Id>
bool is_among(Id id, std::span<const Id> list, std::uint64_t& steps) {
  steps += static_cast<std::uint64_t>(std::bit_width(list.size()));
  const Id* low = list.data();
  for (std::size_t size = list.size(); size > 1; size -= size / 2)
    low += low[size / 2] <= id ? size / 2 : 0;
  return *low == id;
}

template <class Id>
bool lies_in(std::span<const Id> inner, std::span<const Id> outer, std::uint64_t& steps) {
  if (outer.size() > 8 * inner.size())
    return std::all_of(inner.begin(), inner.end(),
                       [&](Id id) { return is_among(id, outer, steps); });
  steps += outer.size();
  std::size_t found = 0;
  for (std::size_t at = 0; at < outer.size() && found < inner.size(); ++at)
    found += outer[at] == inner[found] ? 1 : 0;
  return found == inner.size();
}

/// Drops those of the sorted `others` that lack one of the members.
void keep_supersets(const Hypergraph& graph, std::span<const VertexId> members,
                    std::vector<EdgeId>& others, std::uint64_t& steps) {
  // A vertex's holders settle all of them at once, but each such list is a cache miss.
  if (others.size() < 3) {
    std::erase_if(others,
                  [&](EdgeId other) { return !lies_in(members, graph.members(other), steps); });
    return;
  }
  for (const VertexId vertex : members) {
    const auto holders = graph.holders(vertex);
    if (!lies_in<EdgeId>(others, holders, steps))
      std::erase_if(others, [&](EdgeId other) { return !is_among(other, holders, steps); });
    if (others.empty()) return;
  }
}

/// Each hyperedge with the holders of its rarest vertex, for a run of hyperedges at a time. Each
/// pass over a run makes one kind of lookup and has no branch on it, so its cache misses overlap.
class Candidates {
 public:
  explicit Candidates(const Hypergraph& graph) : graph_(graph) {}

  /// The first hyperedge that no run has held yet.
  std::size_t next() const { return next_; }

  std::span<EdgePair> take_run() {
    find_rarest();
    std::size_t count = 0;
    for (const auto holders : lists_) {
      if (count >= most_pairs) break;
      if (pairs_.size() < count + holders.size()) pairs_.resize(count + holders.size());
      const auto edge = id_at<EdgeId>(next_++);
      for (const EdgeId holder : holders) pairs_[count++] = {edge, holder};
    }
    return {pairs_.data(), count};
  }

 private:
  static constexpr std::size_t most_members = 512;
  static constexpr std::size_t most_pairs = 8 * most_members;

  void find_rarest() {
    const auto starts = graph_.all_members().starts().subspan(next_);
    std::size_t edges = 1;
    while (edges + 1 < starts.size() && edges + starts[edges + 1] - starts[0] <= most_members)
      ++edges;
    const auto members =
        graph_.all_members().values().subspan(starts[0], starts[edges] - starts[0]);
    if (degrees_.size() < members.size()) degrees_.resize(members.size());
    for (std::size_t at = 0; at < members.size(); ++at)
      degrees_[at] = static_cast<std::uint32_t>(graph_.holders(members[at]).size());
    lists_.resize(edges);
    for (std::size_t edge = 0; edge < edges; ++edge) {
      const std::size_t end = starts[edge + 1] - starts[0];
      std::size_t best = starts[edge] - starts[0];
      std::uint32_t least = none<std::uint32_t>;
      for (std::size_t at = best; at < end; ++at) {
        best = degrees_[at] < least ? at : best;
        least = std::min(least, degrees_[at]);
      }
      lists_[edge] = best < end ? graph_.holders(members[best]) : std::span<const EdgeId>();
    }
  }

  const Hypergraph& graph_;
  std::size_t next_ = 0;
  std::vector<std::uint32_t> degrees_;
  std::vector<std::span<const EdgeId>> lists_;
  std::vector<EdgePair> pairs_;
};

}  // namespace

std::size_t sifted_subsets(const Hypergraph& graph, PairSink& sink, std::uint32_t patience) {
  const Signatures signatures(graph);
  Candidates candidates(graph);
  std::vector<EdgeId> others;
  std::uint64_t steps = 0;
  std::uint64_t allowed = std::uint64_t{patience} * graph.size();
  while (candidates.next() < graph.edge_count() && steps <= allowed) {
    const std::span<EdgePair> pairs = candidates.take_run();
    std::size_t count = 0;
    for (const auto& [edge, other] : pairs) {
      const std::size_t passes = static_cast<std::size_t>(other != edge) &
                                 static_cast<std::size_t>(signatures.starts_within(edge, other));
      pairs[count] = {edge, other};
      count += passes;
    }
    for (std::size_t at = 0; at < count;) {
      const EdgeId edge = pairs[at].first;
      // One hyperedge takes O(N) steps at most, since all its candidates are different.
      if (steps > allowed) return raw(edge);
      const auto members = graph.members(edge);
      others.clear();
      for (; at < count && pairs[at].first == edge; ++at) {
        if (members.size() == 1 || signatures.may_lie_in(edge, pairs[at].second, steps))
          others.push_back(pairs[at].second);
      }
      if (members.size() > 1 && !signatures.is_exact())
        keep_supersets(graph, members, others, steps);
      sink.add_all(edge, others);
      allowed += std::uint64_t{patience} * others.size();
    }
    steps += pairs.size();
  }
  return candidates.next();
}

}  // namespace joinlab
