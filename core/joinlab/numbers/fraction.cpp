#include "joinlab/numbers/fraction.hpp"

#include <algorithm>

namespace joinlab {

Fraction::Fraction(const Integer& numerator, const Integer& denominator) {
  const Integer common = gcd(numerator, denominator);
  numerator_ = numerator / common;
  denominator_ = denominator / common;
}

std::optional<Fraction> Fraction::from_text(std::string_view text) {
  const auto is_digits = [](std::string_view part) {
    return !part.empty() && part.find_first_not_of("0123456789") == std::string_view::npos;
  };
  const std::string_view left = text.substr(0, text.find_first_of("/."));
  if (!is_digits(left)) return std::nullopt;
  if (left == text) return Fraction(Integer::from_digits(text), 1);
  const std::string_view right = text.substr(left.size() + 1);
  if (!is_digits(right)) return std::nullopt;
  if (text[left.size()] == '.')
    return Fraction(Integer::from_digits(std::string(left).append(right)),
                    Integer(10).power(static_cast<int>(right.size())));
  const Integer divisor = Integer::from_digits(right);
  if (divisor == 0) return std::nullopt;
  return Fraction(Integer::from_digits(left), divisor);
}

double Fraction::approximately() const {
  constexpr std::int64_t scale = std::int64_t{1} << 41;
  return static_cast<double>((numerator_ * scale / denominator_).as_int64()) / scale;
}

std::string Fraction::text() const {
  return is_whole() ? numerator_.decimal() : numerator_.decimal() + "/" + denominator_.decimal();
}

Fraction& Fraction::operator+=(const Fraction& other) {
  return *this = {numerator_ * other.denominator_ + other.numerator_ * denominator_,
                  denominator_ * other.denominator_};
}

}  // namespace joinlab
