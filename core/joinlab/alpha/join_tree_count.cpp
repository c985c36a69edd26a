#include "joinlab/alpha/join_tree_count.hpp"

#include <tommath.h>

#include <cmath>
#include <map>
#include <new>

namespace joinlab {
namespace {

class Natural {
 public:
  explicit Natural(std::uint32_t value) { check(mp_init_u32(&value_, value)); }
  ~Natural() { mp_clear(&value_); }
  Natural(const Natural&) = delete;
  Natural& operator=(const Natural&) = delete;

  void add(std::uint32_t term) { check(mp_add(&value_, &Natural(term).value(), &value_)); }

  void multiply(std::uint32_t base, int exponent = 1) {
    Natural power(base);
    check(mp_expt_n(&power.value_, exponent, &power.value_));
    check(mp_mul(&value_, &power.value_, &value_));
  }

  std::string decimal() const {
    std::string text(static_cast<std::size_t>(mp_count_bits(&value_)) / 3 + 3, '\0');
    check(mp_to_radix(&value_, text.data(), text.size(), nullptr, 10));
    text.resize(text.find('\0'));
    return text;
  }

 private:
  const mp_int& value() const { return value_; }

  /// With our arguments, only memory can fail.
  static void check(mp_err outcome) {
    if (outcome != MP_OKAY) throw std::bad_alloc();
  }

  mp_int value_{};
};

std::string scientific(long double logarithm) {
  auto exponent = static_cast<long long>(logarithm);
  std::string digits = std::to_string(std::llround(std::pow(10.0L, logarithm - exponent + 5)));
  if (digits.size() > 6) ++exponent;
  digits.resize(6);
  digits.insert(digits.begin() + 1, '.');
  return digits.append("e+").append(std::to_string(exponent));
}

}  // namespace

std::string join_tree_count(const Cuts& cuts, std::size_t most_digits) {
  std::map<std::uint32_t, int> exponents;
  for (const std::uint32_t radix : code_radices(cuts)) ++exponents[radix];
  long double logarithm = 0;
  for (const auto& [base, exponent] : exponents) {
    logarithm += exponent * std::log10(static_cast<long double>(base));
  }
  // Rounding must not decide for a number at the limit.
  if (logarithm > static_cast<long double>(most_digits) + 1) return scientific(logarithm);
  Natural count(1);
  for (const auto& [base, exponent] : exponents) count.multiply(base, exponent);
  std::string exact = count.decimal();
  return exact.size() <= most_digits ? exact : scientific(logarithm);
}

std::string code_number(const TreeCode& code, const std::vector<std::uint32_t>& radices) {
  Natural number(0);
  for (std::size_t at = code.size(); at-- > 0;) {
    number.multiply(radices[at]);
    number.add(code[at]);
  }
  number.add(1);
  return number.decimal();
}

}  // namespace joinlab
