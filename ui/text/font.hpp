// Widths and bitmaps of characters. Layouts measure text here, so they are the same in every
// browser.
#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <string_view>
#include <vector>

namespace joinlab::ui {

struct Font {
  /// The em, in the units of whatever is being laid out.
  float size = 14;
  bool bold = false;

  float line_height() const { return size * 1.3F; }
  /// From the middle of a line down to its baseline.
  float baseline() const { return size * 0.36F; }
  bool operator==(const Font&) const = default;
};

struct GlyphBitmap {
  int width = 0;
  int height = 0;
  /// From the pen position on the baseline to the top left pixel.
  int left = 0;
  int top = 0;
  std::vector<std::uint8_t> coverage;
};

/// Draws a character that the embedded fonts lack.
using GlyphSource = std::function<GlyphBitmap(char32_t, Font)>;

/// A piece of a glyph's outline, in ems from the pen, with y upwards.
struct OutlineStep {
  enum class Kind { move, line, curve };
  Kind kind;
  std::array<float, 2> to;
  /// Of a quadratic curve.
  std::array<float, 2> control;
};

std::vector<OutlineStep> outline_of(char32_t character, bool bold);

/// Whether the embedded fonts have the character. Others get an estimated width.
bool has_glyph(char32_t character);
float advance(char32_t character, Font font);
float text_width(std::string_view text, Font font);

/// `font.size` is in pixels, and `shift` a fraction of a pixel to the right.
GlyphBitmap rasterise(char32_t character, Font font, float shift);

}  // namespace joinlab::ui
