#include "joinlab/alpha/join_tree_count.hpp"

#include <cmath>
#include <map>

#include "joinlab/numbers/integer.hpp"

namespace joinlab {
namespace {

std::string scientific(long double logarithm) {
  auto exponent = static_cast<long long>(logarithm);
  std::string digits = std::to_string(std::llround(std::pow(10.0L, logarithm - exponent + 5)));
  if (digits.size() > 6) ++exponent;
  digits.resize(6);
  digits.insert(digits.begin() + 1, '.');
  return digits.append("e+").append(std::to_string(exponent));
}

}  // namespace

std::string join_tree_count(const PartSizes& part_sizes, std::size_t most_digits) {
  std::map<std::uint32_t, int> exponents;
  for (const CutId cut : part_sizes.ids()) {
    std::uint32_t holders = 0;
    for (const std::uint32_t size : part_sizes[cut]) {
      holders += size;
      if (size > 1) ++exponents[size];
    }
    const auto parts = static_cast<int>(part_sizes[cut].size());
    if (parts > 2) exponents[holders] += parts - 2;
  }
  long double logarithm = 0;
  for (const auto& [base, exponent] : exponents) {
    logarithm += exponent * std::log10(static_cast<long double>(base));
  }
  // Rounding must not decide for a number at the limit.
  if (logarithm > static_cast<long double>(most_digits) + 1) return scientific(logarithm);
  Integer count = 1;
  for (const auto& [base, exponent] : exponents) count = count * Integer(base).power(exponent);
  std::string exact = count.decimal();
  return exact.size() <= most_digits ? exact : scientific(logarithm);
}

std::string code_number(const TreeCode& code, const std::vector<std::uint32_t>& radices) {
  Integer number = 0;
  for (std::size_t at = code.size(); at-- > 0;) number = number * radices[at] + code[at];
  return (number + 1).decimal();
}

}  // namespace joinlab
