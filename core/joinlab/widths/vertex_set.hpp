// A set of vertices as a fixed number of machine words, for the searches.
#pragma once

#include <array>
#include <bit>
#include <span>

#include "joinlab/hypergraph/ids.hpp"
#include "joinlab/hypergraph/random.hpp"

namespace joinlab {

template <std::size_t word_count>
class VertexSet {
 public:
  static constexpr std::size_t capacity = 64 * word_count;

  VertexSet() = default;
  explicit VertexSet(std::span<const VertexId> vertices) {
    for (const VertexId vertex : vertices) add(vertex);
  }

  void add(VertexId vertex) { words_[raw(vertex) / 64] |= bit_of(vertex); }
  bool has(VertexId vertex) const { return (words_[raw(vertex) / 64] & bit_of(vertex)) != 0; }

  bool empty() const { return !meets(*this); }
  bool meets(const VertexSet& other) const {
    std::uint64_t common = 0;
    for (std::size_t at = 0; at < word_count; ++at) common |= words_[at] & other.words_[at];
    return common != 0;
  }
  bool lies_in(const VertexSet& other) const { return (*this - other).empty(); }
  std::size_t size() const {
    std::size_t count = 0;
    for (const std::uint64_t word : words_) count += static_cast<std::size_t>(std::popcount(word));
    return count;
  }

  /// Requires a vertex.
  VertexId first() const {
    std::size_t at = 0;
    while (words_[at] == 0) ++at;
    return vertex_at(at, words_[at]);
  }
  /// The vertices ascend.
  template <class Visit>
  void for_each(Visit visit) const {
    for (std::size_t at = 0; at < word_count; ++at) {
      for (std::uint64_t word = words_[at]; word != 0; word &= word - 1) visit(vertex_at(at, word));
    }
  }
  std::vector<VertexId> list() const {
    std::vector<VertexId> vertices;
    for_each([&](VertexId vertex) { vertices.push_back(vertex); });
    return vertices;
  }

  friend VertexSet operator|(VertexSet first, const VertexSet& second) {
    for (std::size_t at = 0; at < word_count; ++at) first.words_[at] |= second.words_[at];
    return first;
  }
  friend VertexSet operator&(VertexSet first, const VertexSet& second) {
    for (std::size_t at = 0; at < word_count; ++at) first.words_[at] &= second.words_[at];
    return first;
  }
  friend VertexSet operator-(VertexSet first, const VertexSet& second) {
    for (std::size_t at = 0; at < word_count; ++at) first.words_[at] &= ~second.words_[at];
    return first;
  }
  bool operator==(const VertexSet&) const = default;

  struct Hash {
    std::size_t operator()(const VertexSet& set) const {
      std::uint64_t hash = 0;
      for (const std::uint64_t word : set.words_) hash = scramble(hash + word);
      return static_cast<std::size_t>(hash);
    }
  };

 private:
  static std::uint64_t bit_of(VertexId vertex) { return std::uint64_t{1} << raw(vertex) % 64; }
  static VertexId vertex_at(std::size_t at, std::uint64_t word) {
    return id_at<VertexId>(64 * at + static_cast<std::size_t>(std::countr_zero(word)));
  }

  std::array<std::uint64_t, word_count> words_{};
};

}  // namespace joinlab
