#include "joinlab/subsets/general_subsets.hpp"

#include <algorithm>
#include <bit>
#include <stdexcept>
#include <utility>

namespace joinlab {
namespace {

/// 64 hyperedges, from 64 × `index` on. A set keeps only its non-zero words, ascending.
struct Word {
  std::uint32_t index;
  std::uint64_t bits;
};

template <class Visit>
void each_edge(Word word, Visit visit) {
  for (; word.bits != 0; word.bits &= word.bits - 1) {
    visit(EdgeId{word.index * 64 + static_cast<std::uint32_t>(std::countr_zero(word.bits))});
  }
}

Lists<VertexId, Word> holder_words(const Hypergraph& graph) {
  std::size_t count = 0;
  for (const VertexId vertex : graph.vertices()) {
    std::uint32_t last = none<std::uint32_t>;
    for (const EdgeId edge : graph.holders(vertex))
      count += std::exchange(last, raw(edge) / 64) != raw(edge) / 64 ? 1 : 0;
  }
  return Lists<VertexId, Word>::filled(
      graph.vertex_count(), count, [&](VertexId vertex, Word* end) {
        std::uint32_t last = none<std::uint32_t>;
        std::uint64_t bits = 0;
        for (const EdgeId edge : graph.holders(vertex)) {
          const bool is_new = std::exchange(last, raw(edge) / 64) != raw(edge) / 64;
          end += is_new ? 1 : 0;
          bits = (is_new ? 0 : bits) | std::uint64_t{1} << (raw(edge) % 64);
          end[-1] = {last, bits};
        }
        return end;
      });
}

/// Drops the words before `index`. Doubling steps cost O(log distance), so a whole pass is never
/// slower than a merge, and a few candidates skip through a hub's long list.
std::span<const Word> skip_to(std::span<const Word> words, std::uint32_t index) {
  std::size_t end = 1;
  while (end < words.size() && words[end - 1].index < index) end *= 2;
  const auto window = words.first(std::min(end, words.size()));
  const auto found = std::partition_point(window.begin(), window.end(),
                                          [&](const Word& word) { return word.index < index; });
  return words.subspan(static_cast<std::size_t>(found - window.begin()));
}

/// The result is written to `room`, which may be where the candidates are.
template <class Observer>
std::span<const Word> narrow(std::span<const Word> candidates, std::span<const Word> holders,
                             Word* room, Observer report) {
  std::size_t kept = 0;
  for (const Word word : candidates) {
    holders = skip_to(holders, word.index);
    const bool present = !holders.empty() && holders.front().index == word.index;
    const std::uint64_t bits = present ? word.bits & holders.front().bits : 0;
    if constexpr (Observer::listening) {
      each_edge({word.index, word.bits & ~bits},
                [&](EdgeId edge) { report(subsets_event::Dropped{edge}); });
    }
    if (bits != 0) room[kept++] = {word.index, bits};
  }
  return {room, kept};
}

template <class Observer>
void intersect_holders(const Hypergraph& graph, std::span<const VertexId> start, PairSink& sink,
                       Observer report) {
  const auto words = holder_words(graph);
  std::vector<Word> room(graph.edge_count() / 64 + 1);
  std::span<const Word> candidates;
  const auto only_itself = [&] {
    return candidates.size() == 1 && std::has_single_bit(candidates.front().bits);
  };
  for (const EdgeId edge : graph.edges()) {
    if (graph.members(edge).empty()) continue;
    const VertexId first = start.empty() ? rarest(graph, graph.members(edge)) : start.front();
    if (!start.empty()) {
      if (!graph.holds(edge, first))
        throw std::invalid_argument("a hyperedge must start from one of its own vertices");
      start = start.subspan(1);
    }
    candidates = words[first];
    report(subsets_event::Started{edge, first});
    for (const VertexId vertex : graph.members(edge)) {
      if (only_itself()) break;
      if (vertex == first) continue;
      report(subsets_event::Narrowed{vertex, static_cast<std::uint32_t>(candidates.size())});
      candidates = narrow(candidates, words[vertex], room.data(), report);
    }
    for (const Word word : candidates) {
      each_edge(word, [&](EdgeId superset) {
        if (superset == edge) return;
        sink.add(edge, superset);
        report(subsets_event::Arc{edge, superset});
      });
    }
  }
}

struct WordCounter {
  static constexpr bool listening = false;
  std::uint64_t* count;

  void operator()(subsets_event::Narrowed event) const { *count += 1 + event.words; }
  template <class Event>
  void operator()(const Event& /*event*/) const {
    ++*count;
  }
};

}  // namespace

std::uint64_t counted_general_subsets(const Hypergraph& graph, PairSink& sink) {
  std::uint64_t count = 0;
  intersect_holders(graph, {}, sink, WordCounter{&count});
  return count;
}

void general_subsets(const Hypergraph& graph, PairSink& sink, SubsetsTrace* trace) {
  general_subsets_from(graph, {}, sink, trace);
}

void general_subsets_from(const Hypergraph& graph, std::span<const VertexId> start, PairSink& sink,
                          SubsetsTrace* trace) {
  observed(trace, [&](auto report) { intersect_holders(graph, start, sink, report); });
}

}  // namespace joinlab
