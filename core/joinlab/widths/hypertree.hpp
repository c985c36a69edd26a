// Bags of vertices on a rooted tree, each with a cover (Gottlob, Leone and Scarcello, J. Comput.
// Syst. Sci. 64, 2002; with fractions, Grohe and Marx, ACM Trans. Algorithms 11, 2014).
//  1. Each hyperedge lies in a bag.
//  2. The bags with any one vertex are connected.
//  3. A bag's cover gives each of its vertices the weight 1 or more.
// That is a generalized or a fractional hypertree decomposition. A plain one also meets the special
// condition:
//  4. A vertex of a bag's cover that the bag lacks is in no bag below it.
#pragma once

#include "joinlab/widths/cover.hpp"

namespace joinlab {

struct Hypertree {
  static constexpr std::size_t no_parent = SIZE_MAX;

  struct Node {
    std::size_t parent;
    /// The vertices ascend.
    std::vector<VertexId> bag;
    Weights<EdgeId> cover;
  };

  /// The root is the first, and each other node comes after its parent.
  std::vector<Node> nodes;

  /// The weight of the heaviest cover, or 0 without nodes.
  Fraction width() const;
};

/// The outcome of a search for a narrowest decomposition.
struct Width {
  Bounds bounds;
  Hypertree tree;
};

/// `cover_of` finds the cover, which has the ids of `graph`.
Cover cover_of_bag(const Hypergraph& graph, const std::vector<VertexId>& bag, CoverFinder cover_of,
                   Budget& budget);

/// The node nearest to the root that has each vertex, or `no_parent`.
IdMap<VertexId, std::size_t> top_nodes(const Hypertree& tree, std::size_t vertex_count);

/// Joins each bag that lies in a neighbour to that neighbour, and lists the nodes in pre-order.
/// With `keeps_special_condition`, a bag joins a child only if it has no other.
Hypertree without_needless_bags(Hypertree tree, bool keeps_special_condition);

}  // namespace joinlab
