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

bool lies_in(std::span<const VertexId> inner, std::span<const VertexId> outer,
             std::uint64_t& steps) {
  if (outer.size() <= 8 * inner.size()) {
    steps += outer.size();
    std::size_t found = 0;
    for (std::size_t at = 0; at < outer.size() && found < inner.size(); ++at)
      found += outer[at] == inner[found] ? 1 : 0;
    return found == inner.size();
  }
  const auto depth = static_cast<std::uint64_t>(std::bit_width(outer.size()));
  return std::all_of(inner.begin(), inner.end(), [&](VertexId vertex) {
    steps += depth;
    const VertexId* low = outer.data();
    for (std::size_t size = outer.size(); size > 1; size -= size / 2)
      low += low[size / 2] <= vertex ? size / 2 : 0;
    return *low == vertex;
  });
}

}  // namespace

std::size_t sifted_subsets(const Hypergraph& graph, PairSink& sink, std::uint32_t patience) {
  const Signatures signatures(graph);
  std::vector<EdgeId> passed;
  std::uint64_t steps = 0;
  std::uint64_t allowed = std::uint64_t{patience} * graph.size();
  for (const EdgeId edge : graph.edges()) {
    const auto members = graph.members(edge);
    if (members.empty()) continue;
    // One hyperedge takes O(N) steps at most, since all its candidates are different.
    if (steps > allowed) return raw(edge);
    const auto candidates = graph.holders(rarest(graph, members));
    steps += candidates.size();
    // Two passes: the first has no branch on the data, so its cache misses overlap.
    if (passed.size() < candidates.size()) passed.resize(candidates.size());
    std::size_t count = 0;
    for (const EdgeId other : candidates) {
      passed[count] = other;
      count += static_cast<std::size_t>(other != edge) &
               static_cast<std::size_t>(signatures.starts_within(edge, other));
    }
    for (const EdgeId other : std::span<const EdgeId>(passed).first(count)) {
      if (members.size() > 1) {
        if (!signatures.may_lie_in(edge, other, steps)) continue;
        if (!signatures.is_exact() && !lies_in(members, graph.members(other), steps)) continue;
      }
      sink.add(edge, other);
      allowed += patience;
    }
  }
  return graph.edge_count();
}

}  // namespace joinlab
