// The maximal cliques of a chordal graph, by the maximum cardinality search and the test of Tarjan
// and Yannakakis (SIAM J. Comput. 13, 1984). Their union join graph is the clique graph (Section 1
// of the paper). O(n + m), and O(m log n) for a cycle.
#pragma once

#include "joinlab/graphs/decomposition.hpp"
#include "joinlab/hypergraph/trace.hpp"

namespace joinlab {

namespace clique_event {
/// No waiting vertex has more visited neighbours.
struct Visited {
  VertexId vertex;
  std::uint32_t visited_neighbours;
};
/// Two neighbours that were visited before it are not adjacent: the graph is not chordal.
struct Broken {
  VertexId vertex;
  VertexId first;
  VertexId second;
};
}  // namespace clique_event

using CliqueTrace = Trace<clique_event::Visited, clique_event::Broken>;

/// Four or more vertices in a ring, of which only neighbours on it are adjacent.
struct ChordlessCycle {
  std::vector<VertexId> vertices;
};

/// A vertex with no neighbour is a clique of its own.
std::variant<Decomposition, ChordlessCycle> maximal_cliques(const Adjacency& graph,
                                                            CliqueTrace* trace = nullptr);

/// An order in which no vertex needs an edge filled in, or nothing if the graph is not chordal.
std::optional<Elimination> perfect_elimination(const Adjacency& graph);

}  // namespace joinlab
