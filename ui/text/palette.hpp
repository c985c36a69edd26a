// The colours of the page.
#pragma once

#include <array>
#include <cstdint>

namespace joinlab::ui {

struct Color {
  std::uint8_t red = 0;
  std::uint8_t green = 0;
  std::uint8_t blue = 0;
  std::uint8_t alpha = 0;

  constexpr Color faded(float opacity) const {
    return {red, green, blue, static_cast<std::uint8_t>(static_cast<float>(alpha) * opacity)};
  }
  constexpr bool visible() const { return alpha != 0; }
  bool operator==(const Color&) const = default;
};

constexpr Color rgb(std::uint32_t hex) {
  return {static_cast<std::uint8_t>(hex >> 16), static_cast<std::uint8_t>(hex >> 8),
          static_cast<std::uint8_t>(hex), 255};
}

constexpr Color mix(Color from, Color to, float share) {
  // A transparent end has no hue to give.
  if (!from.visible()) return to.faded(share);
  if (!to.visible()) return from.faded(1 - share);
  const auto part = [&](std::uint8_t a, std::uint8_t b) {
    return static_cast<std::uint8_t>(static_cast<float>(a) + static_cast<float>(b - a) * share);
  };
  return {part(from.red, to.red), part(from.green, to.green), part(from.blue, to.blue),
          part(from.alpha, to.alpha)};
}

namespace palette {

inline constexpr Color page = rgb(0xF3F4F8);
inline constexpr Color paper = rgb(0xFFFFFF);
inline constexpr Color border = rgb(0xDFE2EA);
inline constexpr Color ink = rgb(0x1B2130);
inline constexpr Color muted = rgb(0x5B6475);
inline constexpr Color line = rgb(0x8790A1);
inline constexpr Color faint = rgb(0xC3C8D3);
inline constexpr Color accent = rgb(0x4338CA);
inline constexpr Color accent_wash = rgb(0xECECFE);
inline constexpr Color good = rgb(0x0B6B4A);
inline constexpr Color good_wash = rgb(0xE3F5EC);
inline constexpr Color alarm = rgb(0xB42318);
inline constexpr Color alarm_wash = rgb(0xFDEBE9);
inline constexpr Color second = rgb(0x9A4A00);
inline constexpr Color second_wash = rgb(0xFFF1DC);
inline constexpr Color hover = rgb(0xFFD84D);

/// From the colour-blind safe sets of Okabe and Ito, and of Paul Tol.
inline constexpr std::array hyperedges{rgb(0x0072B2), rgb(0xE69F00), rgb(0x009E73), rgb(0xCC79A7),
                                       rgb(0xD55E00), rgb(0x56B4E9), rgb(0x882255), rgb(0x999933)};

/// Ink or paper, whichever reads better on the colour.
constexpr Color text_on(Color ground) {
  return 3 * ground.red + 6 * ground.green + ground.blue > 1330 ? ink : paper;
}

}  // namespace palette
}  // namespace joinlab::ui
