// A code for each join forest, so that they can be listed and drawn at random. For a cut with k
// parts and t holders it has k − 2 digits below t, as in a Prüfer sequence, and one digit for each
// part.
#pragma once

#include "joinlab/alpha/cuts.hpp"
#include "joinlab/hypergraph/random.hpp"

namespace joinlab {

using TreeCode = std::vector<std::uint32_t>;

/// The number of values of each digit. The codes and the join forests correspond one to one.
std::vector<std::uint32_t> code_radices(const Cuts& cuts);

/// The edges of the join forest; `rooted_forest` roots them. O(m log m).
/// Throws std::invalid_argument for a code that does not fit the radices.
std::vector<EdgePair> join_tree_edges(const Cuts& cuts, const TreeCode& code);

/// The inverse of `join_tree_edges`. Requires a join forest. O((m + Σ t) log m).
TreeCode code_of(const Cuts& cuts, const JoinForest& forest);

/// Count up or down, with the first digit as the lowest. They return false where they wrap round.
/// The first code is all zeros.
bool next_code(TreeCode& code, const std::vector<std::uint32_t>& radices);
bool previous_code(TreeCode& code, const std::vector<std::uint32_t>& radices);

/// Each code is equally likely.
TreeCode random_code(const std::vector<std::uint32_t>& radices, Random& random);

}  // namespace joinlab
