// Solves a square system of zeros and ones exactly: by Gaussian elimination modulo several primes,
// and then the Chinese remainder theorem. O(k⁴ log k) for k unknowns, and much less if it is
// sparse.
#pragma once

#include <optional>

#include "joinlab/hypergraph/lists.hpp"
#include "joinlab/numbers/integer.hpp"
#include "joinlab/widths/budget.hpp"

namespace joinlab {

inline constexpr std::size_t most_unknowns = 4000;

struct ExactSolution {
  std::vector<Integer> numerators;
  /// It is positive.
  Integer denominator;
};

/// List i has the unknowns that add up to `sums[i]`. There is no result if the system is singular,
/// has more than `most_unknowns`, or takes more than the budget.
std::optional<ExactSolution> solve_exactly(const Lists<std::uint32_t, std::uint32_t>& rows,
                                           std::span<const std::int64_t> sums, Budget& budget);

}  // namespace joinlab
