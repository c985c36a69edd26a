// Gives our glyphs to Dear ImGui's dynamic fonts, which cache, pack and evict them. ImGui's own
// loader knows only whole sizes, blurs a glyph between pixels, and cannot ask the browser.
#pragma once

#include <imgui.h>

#include "text/font.hpp"

namespace joinlab::ui {

/// Requires a new ImGui context. `fallback` may be empty, and must last while frames are drawn.
void install_glyph_loader(GlyphSource& fallback);

/// `font.size` and the result are in pixels. Null if the texture has no room. The next call may
/// move the result.
const ImFontGlyph* find_glyph(char32_t character, Font font, unsigned thirds_of_a_pixel);

}  // namespace joinlab::ui
