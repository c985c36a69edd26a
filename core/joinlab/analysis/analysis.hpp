// The classes and the counts of a hypergraph. Empty hyperedges and vertices in no hyperedge are
// left out of all of them.
#pragma once

#include <functional>
#include <optional>
#include <string>

#include "joinlab/analysis/classes.hpp"
#include "joinlab/hypergraph/search_order.hpp"

namespace joinlab {

struct Analysis {
  std::size_t vertices = 0;
  std::size_t hyperedges = 0;
  std::size_t size = 0;
  std::size_t components = 0;
  /// In the order of `all_classes`.
  std::array<bool, all_classes.size()> classes{};
  std::uint64_t subset_edges = 0;
  /// These are defined for α-acyclic hypergraphs, and the last for γ-acyclic ones.
  std::optional<std::uint64_t> union_join_edges;
  std::optional<std::string> join_trees;
  std::optional<std::size_t> bachman_nodes;

  bool is(Class of) const { return classes.at(static_cast<std::size_t>(of)); }
};

/// Runs no test whose result follows from the others. O(N log(n + m)).
std::array<bool, all_classes.size()> classify(const Hypergraph& graph);

Analysis analyze(const Hypergraph& graph);

/// The same, for a caller that has the result of `in_search_order` anyway.
Analysis analyze_renumbered(const Renumbered& ordered);

/// For each class, the witness of a yes if the analysis came by it. Finding these again would take
/// longer than the analysis. They may differ from those of `witness_for`.
using KnownWitnesses = std::array<std::optional<Witness>, all_classes.size()>;
Analysis analyze_renumbered(const Renumbered& ordered, KnownWitnesses& known);

/// What `analyze` finds, in its order. The sizes and the components come with `berge`, the union
/// join edges and the join trees with `alpha`, and the Bachman nodes with `gamma`.
enum class Finding { berge, alpha, gamma, interval, beta, hypertree, subset_edges };

/// The finding that decides the class.
Finding finding_of(Class of);

/// It is called after each finding, with an analysis that holds that one and all before it.
using FindingListener = std::function<void(const Analysis&, Finding)>;

Analysis analyze_in_steps(const Hypergraph& graph, const FindingListener& tell);

}  // namespace joinlab
