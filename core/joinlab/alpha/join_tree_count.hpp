// The number of join forests: over all cuts, the product of t^(k − 2) · n₁ ⋯ nₖ, for t holders in k
// parts of sizes n₁ to nₖ. The arithmetic is LibTomMath's.
#pragma once

#include <string>

#include "joinlab/alpha/join_tree_codes.hpp"

namespace joinlab {

/// In decimal up to `most_digits` digits, and beyond that with six, as in "1.23457e+20000". The
/// exact form takes time quadratic in its length.
std::string join_tree_count(const PartSizes& part_sizes, std::size_t most_digits = 10000);
inline std::string join_tree_count(const Cuts& cuts, std::size_t most_digits = 10000) {
  return join_tree_count(cuts.all_part_sizes(), most_digits);
}

/// Which in the order of `next_code` the code is, from 1, in decimal.
std::string code_number(const TreeCode& code, const std::vector<std::uint32_t>& radices);

}  // namespace joinlab
