#include "joinlab/graphs/atoms.hpp"

#include <catch_amalgamated.hpp>

#include "joinlab/graphs/cliques.hpp"
#include "support/graphs.hpp"

namespace joinlab::test {
namespace {

/// No clique separates it, not even the empty one.
bool is_prime(const SmallGraph& graph, Mask set) {
  for (Mask cut = set; cut > 0; cut = (cut - 1) & set) {
    if (graph.is_clique(cut) && !graph.is_connected(set & ~cut)) return false;
  }
  return graph.is_connected(set);
}

bool is_chordal(const SmallGraph& graph) {
  return perfect_elimination(graph.adjacency()).has_value();
}

}  // namespace

TEST_CASE("The atoms are the maximal sets that no clique separates") {
  for_graphs(6, [](const SmallGraph& graph) {
    const Decomposition found = atoms(graph.adjacency());
    const std::vector<Mask> sets = masks_of(found.parts);
    REQUIRE(std::set(sets.begin(), sets.end()) ==
            maximal_sets(graph, [&](Mask set) { return is_prime(graph, set); }));
    REQUIRE(is_decomposition(graph, found));
    for (const auto& [child, parent] : found.forest.edges())
      REQUIRE((child < parent && graph.is_clique(sets[raw(child)] & sets[raw(parent)])));
  });
}

TEST_CASE("The events of the atoms give a triangulation from which no edge can be left out") {
  for_graphs(5, [](const SmallGraph& graph) {
    AtomTrace trace;
    REQUIRE(atoms(graph.adjacency(), &trace).parts == atoms(graph.adjacency()).parts);
    const auto filled_but = [&](std::size_t left_out) {
      SmallGraph filled = graph;
      for (std::size_t at = 0; at < trace.size(); ++at) {
        const auto* edge = std::get_if<atom_event::Filled>(&trace[at]);
        if (edge != nullptr && at != left_out) filled.join(raw(edge->vertex), raw(edge->other));
      }
      return filled;
    };
    REQUIRE(is_chordal(filled_but(trace.size())));
    for (std::size_t at = 0; at < trace.size(); ++at) {
      if (std::holds_alternative<atom_event::Filled>(trace[at]))
        REQUIRE_FALSE(is_chordal(filled_but(at)));
      if (const auto* passed = std::get_if<atom_event::Passed>(&trace[at]))
        REQUIRE_FALSE(graph.is_clique(mask_of(std::array{passed->first, passed->second})));
    }
  });
}

}  // namespace joinlab::test
