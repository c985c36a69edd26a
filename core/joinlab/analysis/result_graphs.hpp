// The union join graph and the subset graph of any hypergraph. Unlike the algorithms themselves,
// these check the class first, so they never give a wrong graph.
#pragma once

#include <optional>

#include "joinlab/alpha/cuts.hpp"
#include "joinlab/analysis/classes.hpp"

namespace joinlab {

/// `general` is Algorithm 2 for the union join graph, and the word-parallel algorithm for subsets.
/// `automatic` tries the shortcuts of fast/. Where they give up, it finds the subsets, of the
/// hyperedges or of Algorithm 2's separators, by the first of interval, γ, β and general that fits.
enum class Algorithm { automatic, general, beta, gamma, interval };

/// Nothing if all went well. Otherwise the class that the hypergraph would have to be in, and then
/// the sink has been given nothing.
using Lack = std::optional<Class>;

[[nodiscard]] Lack union_join_graph(const Hypergraph& graph, Algorithm algorithm, PairSink& sink);
[[nodiscard]] Lack subset_graph(const Hypergraph& graph, Algorithm algorithm, PairSink& sink);

/// The cuts of an α-acyclic hypergraph, or nothing. The separators' subset graph comes from the
/// `automatic` algorithm.
std::optional<Cuts> cuts_of(const Hypergraph& graph);

/// Their part sizes in any order, which are all that counting needs. Usually faster.
std::optional<PartSizes> part_sizes_of(const Hypergraph& graph);

/// The number of edges, or the class that is lacking. The union join edges are never listed, and of
/// the subset arcs only those between different sets.
std::variant<std::uint64_t, Class> count_union_join(const Hypergraph& graph, Algorithm algorithm);
std::variant<std::uint64_t, Class> count_subsets(const Hypergraph& graph, Algorithm algorithm);

}  // namespace joinlab
