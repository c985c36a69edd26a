// The events of Algorithm 2, cut into steps. Each separator takes a step for each of the lines 4 to
// 7, and one for each time that it finds an edge.
#pragma once

#include "joinlab/alpha/union_join.hpp"
#include "lessons/growing_graph.hpp"

namespace joinlab::ui {

class UnionJoinStory {
 public:
  /// Line 8 meets a pair.
  struct Find {
    EdgeId below;
    EdgeId beyond;
    /// The position of their edge in the graph.
    std::size_t edge;
  };
  /// One pass through the loop. A separator is named by the hyperedge below it.
  struct Visit {
    EdgeId separator;
    std::vector<EdgeId> supersets;
    std::vector<EdgeId> below;   // 𝔼₁
    std::vector<EdgeId> beyond;  // 𝔼₂
    std::vector<Find> finds;
  };
  struct Moment {
    int line;
    /// Null outside the loop.
    const Visit* visit = nullptr;
    const Find* find = nullptr;
    /// How many edges the graph has after this step, and how many finds that took.
    std::size_t edges = 0;
    std::size_t finds = 0;
  };

  /// Throws `TooManyEdges`.
  UnionJoinStory(const Model& model, Rehung with_separators, const SubsetAlgorithm& subsets);
  UnionJoinStory(const UnionJoinStory&) = delete;
  UnionJoinStory& operator=(const UnionJoinStory&) = delete;

  Things members_of(EdgeId separator) const {
    return things_of(tree.separators.members(separator));
  }
  /// The separators that have found the edge, up to that moment.
  std::span<const EdgeId> finders_of(std::size_t edge, const Moment& now) const;

  const Rehung tree;
  /// The result of line 2.
  const OrderedForest order;
  GrowingGraph graph;
  std::vector<Visit> visits;
  std::vector<Moment> moments{{0}, {1}, {2}, {3}};

 private:
  /// For each edge, the separators that find it, and how many finds there have been by then.
  struct Finders {
    std::vector<EdgeId> separators;
    std::vector<std::size_t> times;
  };

  void record(PairSink& sink);

  std::vector<Finders> finders_;
};

}  // namespace joinlab::ui
