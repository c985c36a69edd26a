#include "joinlab/graphs/changing_graph.hpp"

#include <utility>

namespace joinlab {

ChangingGraph::ChangingGraph(const Adjacency& graph)
    : degrees_(graph.size()), lists_(graph.size()), rows_(graph.size()) {
  for (const VertexId vertex : graph.ids()) {
    for (const VertexId other : graph[vertex]) add_arc(vertex, other);
  }
}

std::vector<VertexId> ChangingGraph::neighbours(VertexId vertex) const {
  std::vector<VertexId> all = lists_[vertex];
  for (std::size_t word = 0; word < rows_[vertex].size(); ++word)
    for_bits(word, rows_[vertex][word], [&](VertexId other) { all.push_back(other); });
  return all;
}

std::uint32_t ChangingGraph::count_common(VertexId first, VertexId second) const {
  const Row& one = rows_[first];
  const Row& other = rows_[second];
  if (one.empty() || other.empty()) return for_common(first, second, [](VertexId /*common*/) {});
  int count = 0;
  for (std::size_t word = 0; word < one.size(); ++word) {
    if (const std::uint64_t common = one[word] & other[word]) count += std::popcount(common);
  }
  return static_cast<std::uint32_t>(count);
}

void ChangingGraph::add_arc(VertexId from, VertexId to) {
  std::vector<VertexId>& list = lists_[from];
  Row& row = rows_[from];
  // A row then takes at most eight times the memory of the list.
  if (++degrees_[from] > 4 + rows_.size() / 256 && row.empty()) {
    row.resize((rows_.size() + 63) / 64);
    for (const VertexId other : std::exchange(list, {})) row[raw(other) / 64] |= bit_of(other);
  }
  if (row.empty()) {
    list.insert(std::upper_bound(list.begin(), list.end(), to), to);
  } else {
    row[raw(to) / 64] |= bit_of(to);
  }
}

void ChangingGraph::join(VertexId first, VertexId second) {
  add_arc(first, second);
  add_arc(second, first);
}

void ChangingGraph::isolate(VertexId vertex) {
  for (const VertexId other : neighbours(vertex)) {
    --degrees_[other];
    if (std::vector<VertexId>& list = lists_[other]; !list.empty()) {
      list.erase(std::lower_bound(list.begin(), list.end(), vertex));
    } else {
      rows_[other][raw(vertex) / 64] &= ~bit_of(vertex);
    }
  }
  degrees_[vertex] = 0;
  lists_[vertex] = std::vector<VertexId>();
  rows_[vertex] = Row();
}

}  // namespace joinlab
