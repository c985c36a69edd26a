// Exact fractions, always in lowest terms.
#pragma once

#include <optional>

#include "joinlab/numbers/integer.hpp"

namespace joinlab {

class Fraction {
 public:
  Fraction(std::int64_t whole = 0) : numerator_(whole) {}
  /// Requires a positive denominator.
  Fraction(const Integer& numerator, const Integer& denominator);
  static Fraction of_count(std::size_t count) { return static_cast<std::int64_t>(count); }
  /// From "2", "3/2" or "1.5", with no sign.
  static std::optional<Fraction> from_text(std::string_view text);

  const Integer& numerator() const { return numerator_; }
  const Integer& denominator() const { return denominator_; }
  bool is_whole() const { return denominator_ == 1; }
  /// Requires a fraction that is not negative.
  Fraction rounded_up() const { return {(numerator_ + denominator_ - 1) / denominator_, 1}; }
  /// Requires a fraction between −2²⁰ and 2²⁰, and is within 2⁻⁴⁰ of it.
  double approximately() const;
  /// "2" or "3/2".
  std::string text() const;

  Fraction& operator+=(const Fraction& other);
  bool operator==(const Fraction&) const = default;
  std::strong_ordering operator<=>(const Fraction& other) const {
    return numerator_ * other.denominator_ <=> other.numerator_ * denominator_;
  }

 private:
  Integer numerator_;
  Integer denominator_ = 1;
};

}  // namespace joinlab
