#include "text/palette.hpp"

#include <algorithm>
#include <cmath>
#include <cstdio>

namespace joinlab::ui {
namespace {

Rgba mix(Rgba from, Rgba to, float share) {
  // A transparent end has no hue to give.
  if (from.alpha == 0) return to.faded(share);
  if (to.alpha == 0) return from.faded(1 - share);
  const auto part = [&](std::uint8_t a, std::uint8_t b) {
    return static_cast<std::uint8_t>(static_cast<float>(a) + static_cast<float>(b - a) * share);
  };
  return {part(from.red, to.red), part(from.green, to.green), part(from.blue, to.blue),
          part(from.alpha, to.alpha)};
}

float luminance(Rgba color) {
  static const auto linear = [] {
    std::array<float, 256> table{};
    for (std::size_t at = 0; at < table.size(); ++at) {
      const float value = static_cast<float>(at) / 255;
      table[at] = value <= 0.04045F ? value / 12.92F : std::pow((value + 0.055F) / 1.055F, 2.4F);
    }
    return table;
  }();
  return 0.2126F * linear[color.red] + 0.7152F * linear[color.green] + 0.0722F * linear[color.blue];
}

}  // namespace

Color mix(Color from, Color to, float share) {
  return {mix(from.light, to.light, share), mix(from.dark, to.dark, share)};
}

std::string hex_of(Rgba color) {
  std::array<char, 7> text{};
  std::snprintf(text.data(), text.size(), "%02X%02X%02X", color.red, color.green, color.blue);
  return text.data();
}

float contrast(Rgba first, Rgba second) {
  const float ratio = (luminance(first) + 0.05F) / (luminance(second) + 0.05F);
  return std::max(ratio, 1 / ratio);
}

Color palette::text_on(Color ground) {
  constexpr Rgba black{0, 0, 0, 255};
  constexpr Rgba white{255, 255, 255, 255};
  const auto best = [&](Rgba on) {
    return contrast(on, black) > contrast(on, white) ? black : white;
  };
  return {best(ground.light), best(ground.dark)};
}

}  // namespace joinlab::ui
