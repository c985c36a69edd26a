#include "joinlab/numbers/integer.hpp"

#include <tommath.h>

#include <new>
#include <numeric>

namespace joinlab {
namespace {

/// With our arguments, only memory can fail.
void check_memory(mp_err outcome) {
  if (outcome != MP_OKAY) throw std::bad_alloc();
}

}  // namespace

struct Integer::Big {
  explicit Big(std::int64_t start) { check_memory(mp_init_i64(&value, start)); }
  ~Big() { mp_clear(&value); }
  Big(const Big&) = delete;
  Big& operator=(const Big&) = delete;

  mp_int value{};
};

std::shared_ptr<const Integer::Big> Integer::as_big() const {
  return big_ ? big_ : std::make_shared<const Big>(small_);
}

template <class Operation>
Integer Integer::computed(Operation operation) {
  auto big = std::make_shared<Big>(0);
  check_memory(operation(&big->value));
  if (mp_count_bits(&big->value) <= 62) return mp_get_i64(&big->value);
  Integer result;
  result.big_ = std::move(big);
  return result;
}

Integer Integer::from_digits(std::string_view digits) {
  return computed(
      [&](mp_int* result) { return mp_read_radix(result, std::string(digits).c_str(), 10); });
}

Integer operator+(const Integer& first, const Integer& second) {
  if (first.is_tiny() && second.is_tiny()) return first.small_ + second.small_;
  return Integer::computed(
      [&](mp_int* sum) { return mp_add(&first.as_big()->value, &second.as_big()->value, sum); });
}

Integer operator-(const Integer& first, const Integer& second) {
  if (first.is_tiny() && second.is_tiny()) return first.small_ - second.small_;
  return Integer::computed(
      [&](mp_int* rest) { return mp_sub(&first.as_big()->value, &second.as_big()->value, rest); });
}

Integer operator*(const Integer& first, const Integer& second) {
  if (first.is_tiny() && second.is_tiny()) return first.small_ * second.small_;
  return Integer::computed([&](mp_int* product) {
    return mp_mul(&first.as_big()->value, &second.as_big()->value, product);
  });
}

Integer operator/(const Integer& first, const Integer& second) {
  if (first.is_tiny() && second.is_tiny()) return first.small_ / second.small_;
  return Integer::computed([&](mp_int* quotient) {
    return mp_div(&first.as_big()->value, &second.as_big()->value, quotient, nullptr);
  });
}

Integer operator%(const Integer& first, const Integer& second) {
  return first - first / second * second;
}

Integer gcd(const Integer& first, const Integer& second) {
  if (first.is_tiny() && second.is_tiny()) return std::gcd(first.small_, second.small_);
  return Integer::computed([&](mp_int* divisor) {
    return mp_gcd(&first.as_big()->value, &second.as_big()->value, divisor);
  });
}

std::strong_ordering operator<=>(const Integer& first, const Integer& second) {
  if (!first.big_ && !second.big_) return first.small_ <=> second.small_;
  return static_cast<int>(mp_cmp(&first.as_big()->value, &second.as_big()->value)) <=> 0;
}

Integer Integer::power(int exponent) const {
  return computed([&](mp_int* result) { return mp_expt_n(&as_big()->value, exponent, result); });
}

std::string Integer::decimal() const {
  if (!big_) return std::to_string(small_);
  std::string text(static_cast<std::size_t>(mp_count_bits(&big_->value)) / 3 + 3, '\0');
  check_memory(mp_to_radix(&big_->value, text.data(), text.size(), nullptr, 10));
  text.resize(text.find('\0'));
  return text;
}

}  // namespace joinlab
