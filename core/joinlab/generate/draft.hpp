// A hypergraph that a generator is still growing.
#pragma once

#include <algorithm>

#include "joinlab/generate/generate.hpp"
#include "joinlab/hypergraph/random.hpp"

namespace joinlab::detail {

class Draft {
 public:
  using Set = std::vector<std::uint32_t>;

  explicit Draft(const Recipe& recipe) : random(recipe.seed), recipe_(recipe) {}

  /// No expression may draw from it twice: compilers differ in their order of evaluation.
  Random random;

  bool is_full() const {
    return (recipe_.measure == Recipe::Measure::hyperedges ? members_.size() : size_) >=
           recipe_.size;
  }
  std::uint32_t vertex_count() const { return static_cast<std::uint32_t>(holders_.size()); }
  std::uint32_t edge_count() const { return static_cast<std::uint32_t>(members_.size()); }
  const Set& any_edge() { return members_[random.below(members_.size())]; }
  /// Empty if there are more than `most`.
  Set holders(std::uint32_t vertex, std::size_t most) const {
    return holders_[vertex].size() <= most ? holders_[vertex] : Set();
  }

  std::uint32_t new_vertex() {
    holders_.emplace_back();
    return vertex_count() - 1;
  }
  void put(std::uint32_t vertex, std::uint32_t edge) {
    holders_.resize(std::max(vertex_count(), vertex + 1));
    holders_[vertex].push_back(edge);
    members_[edge].push_back(vertex);
    ++size_;
  }
  void add(const Set& set) {
    members_.emplace_back().reserve(set.size());
    for (const std::uint32_t vertex : set) put(vertex, edge_count() - 1);
  }
  void add_all(const std::vector<Set>& sets) {
    for (const Set& set : sets) add(set);
  }

  Hypergraph finish() const { return Hypergraph::of(members_); }

 private:
  Recipe recipe_;
  std::vector<Set> members_;
  std::vector<Set> holders_;
  std::size_t size_ = 0;
};

}  // namespace joinlab::detail
