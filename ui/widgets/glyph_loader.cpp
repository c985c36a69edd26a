#include "widgets/glyph_loader.hpp"

#include <imgui_internal.h>

namespace joinlab::ui {
namespace {

// Each character, shift and weight has a number. ImGui keeps an array up to a font's highest code
// for each size, so each page of numbers is a font. It loads some codes below 256 by itself.
constexpr unsigned page_size = 1024;
constexpr unsigned first_code = 256;
constexpr float sizes_per_pixel = 4;

bool load_glyph(ImFontAtlas* atlas, ImFontConfig* source, ImFontBaked* baked, void* /*data*/,
                ImWchar code, ImFontGlyph* glyph, float* /*advance*/) {
  if (code < first_code || glyph == nullptr) return false;
  const unsigned number = source->FontLoaderFlags * page_size + code - first_code;
  const char32_t character = number / 6;
  const Font font{baked->Size / sizes_per_pixel, number % 2 == 1};
  const unsigned thirds = number / 2 % 3;
  const auto& fallback = *static_cast<const GlyphSource*>(atlas->UserData);
  const GlyphBitmap bitmap = !has_glyph(character) && fallback
                                 ? fallback(character, font)
                                 : rasterise(character, font, static_cast<float>(thirds) / 3);
  if (bitmap.coverage.empty()) return true;
  glyph->PackId = ImFontAtlasPackAddRect(atlas, bitmap.width, bitmap.height);
  if (glyph->PackId == ImFontAtlasRectId_Invalid) return false;
  glyph->Visible = true;
  glyph->X0 = static_cast<float>(bitmap.left);
  glyph->Y0 = static_cast<float>(bitmap.top);
  glyph->X1 = static_cast<float>(bitmap.left + bitmap.width);
  glyph->Y1 = static_cast<float>(bitmap.top + bitmap.height);
  ImFontAtlasBakedSetFontGlyphBitmap(atlas, baked, source, glyph,
                                     ImFontAtlasPackGetRect(atlas, glyph->PackId),
                                     bitmap.coverage.data(), ImTextureFormat_Alpha8, bitmap.width);
  return true;
}

ImFont& font_of_page(unsigned page) {
  ImFontAtlas& atlas = *ImGui::GetIO().Fonts;
  for (ImFont* font : atlas.Fonts) {
    if (font->Sources[0]->FontLoaderFlags == page) return *font;
  }
  static ImFontLoader loader;
  loader.FontBakedLoadGlyph = load_glyph;
  ImFontConfig source;
  source.FontLoader = &loader;
  source.FontLoaderFlags = page;
  return *atlas.AddFont(&source);
}

}  // namespace

void install_glyph_loader(GlyphSource& fallback) {
  ImGui::GetIO().BackendFlags |= ImGuiBackendFlags_RendererHasTextures;
  ImFontAtlas& atlas = *ImGui::GetIO().Fonts;
  atlas.UserData = &fallback;
  atlas.TexDesiredFormat = ImTextureFormat_Alpha8;
  // A first frame fits into the least size, and phones have no textures above the greatest.
  atlas.TexMinWidth = atlas.TexMinHeight = 1024;
  atlas.TexMaxWidth = atlas.TexMaxHeight = 4096;
  // ImGui needs a default font, although it draws no text itself.
  font_of_page(0);
}

const ImFontGlyph* find_glyph(char32_t character, Font font, unsigned thirds_of_a_pixel) {
  const unsigned number = character * 6 + thirds_of_a_pixel * 2 + (font.bold ? 1 : 0);
  return font_of_page(number / page_size)
      .GetFontBaked(font.size * sizes_per_pixel)
      ->FindGlyphNoFallback(first_code + number % page_size);
}

}  // namespace joinlab::ui
