// A graph that gains edges and loses vertices. A vertex keeps its neighbours as a sorted list, or
// as a row of bits once they are many, so that both a sparse start and a dense end are fast.
#pragma once

#include <bit>

#include "joinlab/graphs/adjacency.hpp"

namespace joinlab {

class ChangingGraph {
 public:
  explicit ChangingGraph(const Adjacency& graph);

  std::uint32_t degree(VertexId vertex) const { return degrees_[vertex]; }
  /// Ascending.
  std::vector<VertexId> neighbours(VertexId vertex) const;

  bool joins(VertexId first, VertexId second) const {
    if (rows_[first].empty() && !rows_[second].empty()) std::swap(first, second);
    return rows_[first].empty()
               ? std::binary_search(lists_[first].begin(), lists_[first].end(), second)
               : (rows_[first][raw(second) / 64] & bit_of(second)) != 0;
  }

  /// Calls `visit` with each neighbour of both, and returns their number.
  template <class Visit>
  std::uint32_t for_common(VertexId first, VertexId second, Visit visit) const {
    std::uint32_t count = 0;
    const auto found = [&](VertexId common) {
      ++count;
      visit(common);
    };
    if (!rows_[first].empty() && !rows_[second].empty()) {
      const Row& one = rows_[first];
      const Row& other = rows_[second];
      for (std::size_t word = 0; word < one.size(); ++word)
        for_bits(word, one[word] & other[word], found);
      return count;
    }
    if (!rows_[first].empty() || (rows_[second].empty() && degree(second) < degree(first)))
      std::swap(first, second);
    for (const VertexId other : lists_[first]) {
      if (joins(second, other)) found(other);
    }
    return count;
  }

  std::uint32_t count_common(VertexId first, VertexId second) const;

  /// Requires that they are not adjacent yet.
  void join(VertexId first, VertexId second);
  /// Takes all its edges away.
  void isolate(VertexId vertex);

 private:
  using Row = std::vector<std::uint64_t>;

  static std::uint64_t bit_of(VertexId vertex) { return std::uint64_t{1} << raw(vertex) % 64; }

  template <class Visit>
  static void for_bits(std::size_t word, std::uint64_t bits, Visit visit) {
    for (; bits != 0; bits &= bits - 1)
      visit(id_at<VertexId>(64 * word + static_cast<std::size_t>(std::countr_zero(bits))));
  }

  void add_arc(VertexId from, VertexId to);

  IdMap<VertexId, std::uint32_t> degrees_;
  /// Of a vertex's list and row, at least one is empty.
  IdMap<VertexId, std::vector<VertexId>> lists_;
  IdMap<VertexId, Row> rows_;
};

}  // namespace joinlab
