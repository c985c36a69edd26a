// The connected sets that are left when a bag is taken out of one. Both searches for a
// decomposition go from such a set to the next.
#pragma once

#include "joinlab/hypergraph/hypergraph.hpp"
#include "joinlab/widths/budget.hpp"

namespace joinlab {

template <class Set>
struct Component {
  Set inside;
  /// Its neighbours, which the bag above it holds.
  Set border;
};

/// The hyperedges and the 2-section of a hypergraph, as sets.
template <class Set>
class SetHypergraph {
 public:
  /// About the time that an operation on two sets takes.
  static constexpr std::size_t steps_for_set = 1 + Set::capacity / 256;

  explicit SetHypergraph(const Hypergraph& graph) : neighbours_(graph.vertex_count()) {
    for (const EdgeId edge : graph.edges()) {
      members_.add(Set(graph.members(edge)));
      all_ = all_ | members_[edge];
      for (const VertexId vertex : graph.members(edge))
        neighbours_[vertex] = neighbours_[vertex] | members_[edge];
    }
  }

  const Set& members(EdgeId edge) const { return members_[edge]; }

  std::vector<Component<Set>> components(Budget& budget) const {
    return split(all_, all_, {}, budget);
  }

  /// The components of the inside without the `removed` vertices, of which there must be some.
  std::vector<Component<Set>> without(const Component<Set>& whole, const Set& removed,
                                      Budget& budget) const {
    const Set rest = whole.inside - removed;
    return split(rest, around(removed, budget) & rest, whole.border | removed, budget);
  }

 private:
  Set around(const Set& vertices, Budget& budget) const {
    Set near;
    std::size_t count = 2;
    vertices.for_each([&](VertexId vertex) {
      near = near | neighbours_[vertex];
      ++count;
    });
    budget.spend(2 * count * steps_for_set);
    return near;
  }

  /// Each component has one of the seeds, so a walk that has met all of them need not go on.
  std::vector<Component<Set>> split(Set rest, Set seeds, const Set& bag, Budget& budget) const {
    std::vector<Component<Set>> found;
    while (!rest.empty()) {
      Component<Set>& part = found.emplace_back();
      part.inside.add(seeds.first());
      for (Set latest = part.inside; !latest.empty() && !seeds.lies_in(part.inside);) {
        latest = (around(latest, budget) & rest) - part.inside;
        part.inside = part.inside | latest;
      }
      if (seeds.lies_in(part.inside)) part.inside = rest;
      bag.for_each([&](VertexId vertex) {
        if (neighbours_[vertex].meets(part.inside)) part.border.add(vertex);
      });
      budget.spend(60 + 2 * bag.size() * steps_for_set);
      rest = rest - part.inside;
      seeds = seeds - part.inside;
    }
    return found;
  }

  IdMap<EdgeId, Set> members_;
  IdMap<VertexId, Set> neighbours_;
  Set all_;
};

}  // namespace joinlab
