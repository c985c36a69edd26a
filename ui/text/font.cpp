#include "text/font.hpp"

#include <array>
#include <unordered_map>

#define STBTT_STATIC
#define STB_TRUETYPE_IMPLEMENTATION
#include <imstb_truetype.h>

#include "joinlab/text/utf8.hpp"
#include "text/font_data.hpp"

namespace joinlab::ui {
namespace {

struct Glyph {
  const stbtt_fontinfo* face;
  int index;      // 0 if no face has the character.
  float advance;  // In ems.
};

stbtt_fontinfo open_face(std::span<const unsigned char> file) {
  stbtt_fontinfo face{};
  stbtt_InitFont(&face, file.data(), 0);
  return face;
}

Glyph look_up(char32_t character, bool bold) {
  static const std::array faces{open_face(regular_font_file()), open_face(bold_font_file()),
                                open_face(symbols_font_file())};
  for (const stbtt_fontinfo* face : {&faces[bold ? 1 : 0], &faces[2]}) {
    const int index = stbtt_FindGlyphIndex(face, static_cast<int>(character));
    if (index == 0) continue;
    int width = 0;
    stbtt_GetGlyphHMetrics(face, index, &width, nullptr);
    return {face, index, static_cast<float>(width) * stbtt_ScaleForMappingEmToPixels(face, 1)};
  }
  const bool combining = character >= 0x300 && character < 0x370;
  const bool wide = character >= 0x2600;
  return {&faces[0], 0, combining ? 0.0F : wide ? 1.0F : 0.65F};
}

const Glyph& glyph(char32_t character, bool bold) {
  static std::array<Glyph, 2 * std::size_t{128}> ascii{};
  if (character < 128) {
    Glyph& entry = ascii[character * 2 + (bold ? 1 : 0)];
    if (entry.face == nullptr) entry = look_up(character, bold);
    return entry;
  }
  static std::unordered_map<std::uint32_t, Glyph> known;
  const auto [entry, fresh] = known.try_emplace(character * 2 + (bold ? 1 : 0));
  if (fresh) entry->second = look_up(character, bold);
  return entry->second;
}

}  // namespace

bool has_glyph(char32_t character) { return glyph(character, false).index != 0; }

float advance(char32_t character, Font font) {
  return glyph(character, font.bold).advance * font.size;
}

float text_width(std::string_view text, Font font) {
  float width = 0;
  while (!text.empty()) width += advance(take_character(text), font);
  return width;
}

std::vector<OutlineStep> outline_of(char32_t character, bool bold) {
  const Glyph& found = glyph(character, bold);
  const float scale = stbtt_ScaleForMappingEmToPixels(found.face, 1);
  const auto point = [&](short x, short y) {
    return std::array{scale * static_cast<float>(x), scale * static_cast<float>(y)};
  };
  stbtt_vertex* vertices = nullptr;
  const int count = stbtt_GetGlyphShape(found.face, found.index, &vertices);
  std::vector<OutlineStep> steps;
  for (const stbtt_vertex& vertex : std::span(vertices, static_cast<std::size_t>(count))) {
    using Kind = OutlineStep::Kind;
    const Kind kind = vertex.type == STBTT_vmove   ? Kind::move
                      : vertex.type == STBTT_vline ? Kind::line
                                                   : Kind::curve;
    steps.push_back({kind, point(vertex.x, vertex.y), point(vertex.cx, vertex.cy)});
  }
  stbtt_FreeShape(found.face, vertices);
  return steps;
}

GlyphBitmap rasterise(char32_t character, Font font, float shift) {
  const Glyph& found = glyph(character, font.bold);
  const float scale = stbtt_ScaleForMappingEmToPixels(found.face, font.size);
  GlyphBitmap bitmap;
  int right = 0;
  int bottom = 0;
  stbtt_GetGlyphBitmapBoxSubpixel(found.face, found.index, scale, scale, shift, 0, &bitmap.left,
                                  &bitmap.top, &right, &bottom);
  bitmap.width = right - bitmap.left;
  bitmap.height = bottom - bitmap.top;
  bitmap.coverage.resize(static_cast<std::size_t>(bitmap.width) *
                         static_cast<std::size_t>(bitmap.height));
  if (bitmap.coverage.empty()) return bitmap;
  stbtt_MakeGlyphBitmapSubpixel(found.face, bitmap.coverage.data(), bitmap.width, bitmap.height,
                                bitmap.width, scale, scale, shift, 0, found.index);
  return bitmap;
}

}  // namespace joinlab::ui
