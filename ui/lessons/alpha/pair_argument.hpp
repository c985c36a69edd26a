// The argument of Lemma 5 for one pair of hyperedges on one join forest.
#pragma once

#include "joinlab/alpha/join_forest.hpp"

namespace joinlab::ui {

struct PairArgument {
  /// An edge of the tree path from the first of the pair to the second.
  struct Hop {
    EdgeId from;
    EdgeId to;
    /// The lower one of the two, which names the separator.
    EdgeId child;
    /// The vertices of the separator that the pair does not share. It holds all those that it does.
    std::vector<VertexId> surplus;
  };

  PairArgument(const Hypergraph& graph, const JoinForest& forest, EdgePair ends);

  /// The first hop with the least surplus. Requires a path.
  const Hop& best_cut() const;
  /// Whether some join tree joins the two.
  bool is_edge() const { return !path.empty() && best_cut().surplus.empty(); }

  EdgePair pair;
  std::vector<VertexId> shared;
  /// Empty if the two lie in different components.
  std::vector<Hop> path;
};

/// A pair whose argument has much to show: if there is one, an edge of the union join graph whose
/// path has a separator that fits and one that does not. Requires two hyperedges in the forest.
EdgePair telling_pair(const Hypergraph& graph, const JoinForest& forest);

}  // namespace joinlab::ui
