// SplitMix64. The standard library's distributions differ between platforms; this does not.
#pragma once

#include <chrono>
#include <cstdint>
#include <utility>

namespace joinlab {

/// Spreads the bits of a number over all 64.
constexpr std::uint64_t scramble(std::uint64_t value) {
  value = (value ^ (value >> 30)) * 0xbf58476d1ce4e5b9ULL;
  value = (value ^ (value >> 27)) * 0x94d049bb133111ebULL;
  return value ^ (value >> 31);
}

/// From the clock. With it as the seed of a hash, no fixed input collides in every run.
inline std::uint64_t fresh_seed() {
  return scramble(
      static_cast<std::uint64_t>(std::chrono::system_clock::now().time_since_epoch().count()));
}

class Random {
 public:
  explicit Random(std::uint64_t seed) : state_(seed) {}

  std::uint64_t next() { return scramble(state_ += 0x9e3779b97f4a7c15ULL); }
  /// From 0 to bound − 1, for a bound from 1 to 2³². The bias is below 2⁻³².
  std::uint32_t below(std::uint64_t bound) { return static_cast<std::uint32_t>(next() % bound); }
  bool one_in(std::uint32_t chances) { return below(chances) == 0; }
  /// In [0, 1).
  float fraction() { return static_cast<float>(next() >> 40) / static_cast<float>(1 << 24); }

  template <class Vector>
  auto pick(const Vector& values) {
    return values[below(values.size())];
  }
  template <class Vector>
  void shuffle(Vector& values) {
    for (auto count = values.size(); count > 1; --count) {
      std::swap(values[count - 1], values[below(count)]);
    }
  }

 private:
  std::uint64_t state_;
};

}  // namespace joinlab
