// Whole numbers of any size, on LibTomMath. Small ones take no memory of their own.
#pragma once

#include <compare>
#include <cstdint>
#include <memory>
#include <string>
#include <string_view>

namespace joinlab {

class Integer {
 public:
  Integer(std::int64_t value = 0) : small_(value) {}
  /// Requires decimal digits.
  static Integer from_digits(std::string_view digits);

  friend Integer operator+(const Integer& first, const Integer& second);
  friend Integer operator-(const Integer& first, const Integer& second);
  friend Integer operator*(const Integer& first, const Integer& second);
  /// These two round towards zero, and require a divisor that is not 0.
  friend Integer operator/(const Integer& first, const Integer& second);
  friend Integer operator%(const Integer& first, const Integer& second);
  friend Integer gcd(const Integer& first, const Integer& second);
  friend std::strong_ordering operator<=>(const Integer& first, const Integer& second);
  bool operator==(const Integer& other) const { return (*this <=> other) == 0; }

  Integer power(int exponent) const;
  std::string decimal() const;
  /// Requires a number between −2⁶² and 2⁶².
  std::int64_t as_int64() const { return small_; }

 private:
  struct Big;

  /// Whether a sum or a product of two such numbers fits `small_`.
  bool is_tiny() const { return !big_ && small_ > INT32_MIN && small_ < INT32_MAX; }
  std::shared_ptr<const Big> as_big() const;
  /// `operation(result)` is a call of LibTomMath.
  template <class Operation>
  static Integer computed(Operation operation);

  std::int64_t small_;
  /// Null if the value is `small_`.
  std::shared_ptr<const Big> big_;
};

}  // namespace joinlab
