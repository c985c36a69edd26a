// The colours of the page. Each has a value for both themes, so no scene depends on the theme.
#pragma once

#include <array>
#include <cstdint>
#include <string>

namespace joinlab::ui {

enum class Theme { light, dark };

struct Rgba {
  std::uint8_t red = 0;
  std::uint8_t green = 0;
  std::uint8_t blue = 0;
  std::uint8_t alpha = 0;

  constexpr Rgba faded(float opacity) const {
    return {red, green, blue, static_cast<std::uint8_t>(static_cast<float>(alpha) * opacity)};
  }
  bool operator==(const Rgba&) const = default;
};

struct Color {
  Rgba light;
  Rgba dark;

  constexpr Rgba in(Theme theme) const { return theme == Theme::light ? light : dark; }
  constexpr Color faded(float opacity) const { return {light.faded(opacity), dark.faded(opacity)}; }
  constexpr Color solid() const {
    return {{light.red, light.green, light.blue, 255}, {dark.red, dark.green, dark.blue, 255}};
  }
  constexpr bool visible() const { return light.alpha != 0; }
  bool operator==(const Color&) const = default;
};

constexpr Color rgb(std::uint32_t light, std::uint32_t dark) {
  const auto split = [](std::uint32_t hex) {
    return Rgba{static_cast<std::uint8_t>(hex >> 16), static_cast<std::uint8_t>(hex >> 8),
                static_cast<std::uint8_t>(hex), 255};
  };
  return {split(light), split(dark)};
}

Color mix(Color from, Color to, float share);

/// "RRGGBB".
std::string hex_of(Rgba color);

/// The contrast ratio of WCAG 2, from 1 to 21.
float contrast(Rgba first, Rgba second);

namespace palette {

inline constexpr Color page = rgb(0xF3F4F8, 0x0E1118);
inline constexpr Color paper = rgb(0xFFFFFF, 0x191D28);
inline constexpr Color border = rgb(0xDFE2EA, 0x2F3546);
inline constexpr Color ink = rgb(0x1B2130, 0xEBEEF5);
inline constexpr Color muted = rgb(0x5B6475, 0xA9B1C3);
inline constexpr Color line = rgb(0x8790A1, 0x7F889C);
inline constexpr Color faint = rgb(0xC3C8D3, 0x4A5267);
inline constexpr Color shadow = rgb(0x1B2130, 0x000000);
inline constexpr Color accent = rgb(0x4338CA, 0xA9B1FF);
inline constexpr Color accent_wash = rgb(0xECECFE, 0x2A2D55);
inline constexpr Color good = rgb(0x0B6B4A, 0x6FDCAE);
inline constexpr Color good_wash = rgb(0xE3F5EC, 0x15352B);
inline constexpr Color alarm = rgb(0xB42318, 0xFF9C92);
inline constexpr Color alarm_wash = rgb(0xFDEBE9, 0x44201F);
inline constexpr Color second = rgb(0x9A4A00, 0xFFC078);
inline constexpr Color second_wash = rgb(0xFFF1DC, 0x3D2B14);
inline constexpr Color hover = rgb(0xFFD84D, 0x94760A);

/// From the colour-blind safe sets of Okabe and Ito, and of Paul Tol; lighter on a dark ground.
inline constexpr std::array hyperedges{rgb(0x0072B2, 0x2F8FD6), rgb(0xE69F00, 0xE69F00),
                                       rgb(0x009E73, 0x19B78A), rgb(0xCC79A7, 0xE39CC4),
                                       rgb(0xD55E00, 0xEA6A1A), rgb(0x56B4E9, 0x8FD3F7),
                                       rgb(0x882255, 0xB8477F), rgb(0x999933, 0xB5B545)};

/// Black or white, whichever reads better. Its contrast is at least 4.5 on any colour.
Color text_on(Color ground);

}  // namespace palette
}  // namespace joinlab::ui
