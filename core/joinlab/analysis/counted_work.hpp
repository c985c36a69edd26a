// The work of the algorithms as a count, which unlike their time is the same on every machine. Each
// stage counts the events that it reports, and N for reading its input. The baselines count the
// vertices that they compare. docs/algorithms.md lists the events.
#pragma once

#include <array>
#include <string_view>

#include "joinlab/hypergraph/hypergraph.hpp"

namespace joinlab {

/// `without_rehanging` is Algorithm 2 on a deep join tree, without Algorithm 1. For the subset
/// graph it is the same as `general`.
enum class Contender { baseline, general, without_rehanging, beta, gamma, interval };

/// In the order of `Contender`.
inline constexpr std::array<std::string_view, 6> contender_names{
    "baseline", "general", "without-rehanging", "beta", "gamma", "interval"};

/// These run the algorithm and keep its events, so they take memory in proportion to their result.
/// They require a hypergraph of the algorithm's class.
std::uint64_t subsets_work(const Hypergraph& graph, Contender contender);
std::uint64_t union_join_work(const Hypergraph& graph, Contender contender);

}  // namespace joinlab
