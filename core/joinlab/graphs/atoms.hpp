// The atoms of a graph: its maximal connected parts that no clique separates. Their union join
// graph is the atom graph (Section 1 of the paper). It follows Berry, Pogorelcnik and Simonet
// (Algorithms 3, 2010): the search MCS-M gives a minimal triangulation, and those of its minimal
// separators that are cliques of the graph cut it. O(nm), and linear on a chordal graph.
#pragma once

#include "joinlab/graphs/decomposition.hpp"
#include "joinlab/graphs/progress.hpp"
#include "joinlab/hypergraph/trace.hpp"

namespace joinlab {

namespace atom_event {
/// No waiting vertex has more visited neighbours in the triangulation. If it has no more than the
/// one before it, they are a minimal separator.
struct Visited {
  VertexId vertex;
  std::uint32_t visited_neighbours;
  bool has_separator;
};
/// A path of lighter waiting vertices leads from the visited one to `other`.
struct Filled {
  VertexId vertex;
  VertexId other;
};
/// Two vertices of this one's separator are not adjacent in the graph.
struct Passed {
  VertexId vertex;
  VertexId first;
  VertexId second;
};
/// Its separator is a clique, and what remains on its side falls off.
struct Split {
  VertexId vertex;
  EdgeId atom;
};
}  // namespace atom_event

using AtomTrace =
    Trace<atom_event::Visited, atom_event::Filled, atom_event::Passed, atom_event::Split>;

/// Numbered as they fall off, each under a later one with which it shares its separator. A vertex
/// with no neighbour is an atom of its own.
Decomposition atoms(const Adjacency& graph, AtomTrace* trace = nullptr,
                    const Progress& progress = {});

}  // namespace joinlab
