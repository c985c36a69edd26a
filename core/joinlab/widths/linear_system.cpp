#include "joinlab/widths/linear_system.hpp"

#include <cmath>

namespace joinlab {
namespace {

using Residue = std::uint64_t;

/// Descending from 2²⁶, so that `most_unknowns` products of two residues add up within 64 bits.
/// There are more than any system needs.
const std::vector<Residue>& large_primes() {
  static const std::vector<Residue> all = [] {
    constexpr Residue top = 1 << 26;
    constexpr Residue window = 1 << 16;
    std::vector<bool> has_divisor(window);
    for (Residue divisor = 2; divisor * divisor <= top; divisor += divisor == 2 ? 1 : 2) {
      for (Residue below = top % divisor; below < window; below += divisor)
        has_divisor[below] = true;
    }
    std::vector<Residue> primes;
    for (Residue below = 0; below < window; ++below) {
      if (!has_divisor[below]) primes.push_back(top - below);
    }
    return primes;
  }();
  return all;
}

/// By Fermat's little theorem.
Residue inverse(Residue value, Residue prime) {
  Residue result = 1;
  for (Residue exponent = prime - 2; exponent > 0; exponent /= 2, value = value * value % prime) {
    if (exponent % 2 == 1) result = result * value % prime;
  }
  return result;
}

Residue residue_of(const Integer& value, Residue prime) {
  const auto modulus = static_cast<std::int64_t>(prime);
  return static_cast<Residue>((value % modulus).as_int64() + modulus) % prime;
}

/// The unknowns times the determinant, and then the determinant. It is empty if that is 0.
std::vector<Residue> solve_modulo(Residue prime, const Lists<std::uint32_t, std::uint32_t>& rows,
                                  std::span<const std::int64_t> sums, Budget& budget) {
  const std::size_t size = rows.size();
  std::vector<std::vector<Residue>> matrix(size, std::vector<Residue>(size + 1));
  for (const std::uint32_t row : rows.ids()) {
    for (const std::uint32_t column : rows[row]) matrix[row][column] = 1;
    matrix[row][size] = residue_of(sums[row], prime);
  }
  budget.spend(size * (8 * size + 400));
  Residue determinant = 1;
  std::vector<std::uint32_t> scaled(size + 1);
  for (std::size_t column = 0; column < size; ++column) {
    std::size_t pivot = column;
    while (pivot < size && matrix[pivot][column] % prime == 0) ++pivot;
    if (pivot == size || budget.is_spent()) return {};
    std::swap(matrix[column], matrix[pivot]);
    const Residue leading = matrix[column][column] % prime;
    determinant = determinant * (pivot == column ? leading : prime - leading) % prime;
    const Residue scale = inverse(leading, prime);
    for (std::size_t at = column; at <= size; ++at) {
      matrix[column][at] = matrix[column][at] % prime * scale % prime;
      scaled[at] = static_cast<std::uint32_t>(matrix[column][at]);
    }
    for (std::size_t row = column + 1; row < size; ++row) {
      const auto factor = static_cast<std::uint32_t>(prime - matrix[row][column] % prime);
      if (factor == prime) continue;
      Residue* const entries = matrix[row].data();
      for (std::size_t at = column; at <= size; ++at) entries[at] += Residue{factor} * scaled[at];
      budget.spend((size - column) / 2);
    }
  }
  std::vector<Residue> solution(size + 1, determinant);
  for (std::size_t row = size; row-- > 0;) {
    Residue known = 0;
    for (std::size_t at = row + 1; at < size; ++at) known += matrix[row][at] * solution[at];
    solution[row] = (matrix[row][size] * determinant + prime - known % prime) % prime;
  }
  return solution;
}

/// By Hadamard's inequality, no determinant of Cramer's rule has more bits, with its sign.
double most_bits(const Lists<std::uint32_t, std::uint32_t>& rows,
                 std::span<const std::int64_t> sums) {
  double bits = 2;
  double largest = 1;
  for (const std::uint32_t row : rows.ids()) {
    bits += std::log2(static_cast<double>(rows[row].size() + 1)) / 2;
    largest = std::max(largest, std::abs(static_cast<double>(sums[row])));
  }
  return bits + std::log2(largest);
}

}  // namespace

std::optional<ExactSolution> solve_exactly(const Lists<std::uint32_t, std::uint32_t>& rows,
                                           std::span<const std::int64_t> sums, Budget& budget) {
  constexpr double bits_of_prime = 25.9;
  if (rows.size() > most_unknowns) return std::nullopt;
  const auto needed = static_cast<std::size_t>(most_bits(rows, sums) / bits_of_prime) + 1;
  std::vector<Integer> values(rows.size() + 1);
  Integer modulus = 1;
  for (std::size_t used = 0, skipped = 0; used < needed;) {
    // Only 0 has so many large divisors.
    if (skipped == needed) return std::nullopt;
    const Residue prime = large_primes().at(used + skipped);
    const std::vector<Residue> residues = solve_modulo(prime, rows, sums, budget);
    if (budget.is_spent()) return std::nullopt;
    ++(residues.empty() ? skipped : used);
    if (residues.empty()) continue;
    const Residue scale = inverse(residue_of(modulus, prime), prime);
    for (std::size_t at = 0; at < values.size(); ++at) {
      const auto digit = static_cast<std::int64_t>(
          (residues[at] + prime - residue_of(values[at], prime)) * scale % prime);
      // With digits of both signs, the value is the one that is nearest to 0.
      const auto base = static_cast<std::int64_t>(prime);
      if (digit != 0) values[at] = values[at] + modulus * (2 * digit > base ? digit - base : digit);
    }
    modulus = modulus * static_cast<std::int64_t>(prime);
  }
  const Integer sign = values.back() < 0 ? -1 : 1;
  for (Integer& value : values) value = value * sign;
  Integer denominator = std::move(values.back());
  values.pop_back();
  return ExactSolution{std::move(values), std::move(denominator)};
}

}  // namespace joinlab
