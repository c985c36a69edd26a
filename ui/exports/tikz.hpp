// Figures as TikZ, always in the light theme.
#pragma once

#include "exports/figure.hpp"
#include "exports/tex_text.hpp"

namespace joinlab::ui {

/// A `tikzpicture` with `scale` points to a unit. It needs the definitions of `text` before it.
std::string tikz_picture(const Figure& figure, float scale, TexText& text);

/// It compiles by itself, and as the `\input` of a document that uses TikZ.
std::string tikz_file(const Figure& figure, const GlyphSource& glyphs);

}  // namespace joinlab::ui
