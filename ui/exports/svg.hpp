// Figures as SVG.
#pragma once

#include "exports/figure.hpp"

namespace joinlab::ui {

/// As text, with the typefaces inside the file, or as shapes. A browser may draw an image before it
/// has loaded the image's typefaces, so what is to be rasterised needs shapes.
enum class Lettering { text, shapes };

/// A file of its own, on the theme's paper.
std::string svg_file(const Figure& figure, Theme theme, Lettering lettering);

/// For an HTML page that has `font_faces()` in its style. Requires a figure with no clips.
std::string svg_element(const Figure& figure);

/// CSS for the embedded typefaces, and the list that names them.
const std::string& font_faces();
inline constexpr const char* font_family =
    "'JoinLab Inter','JoinLab Signs',Inter,system-ui,sans-serif";

}  // namespace joinlab::ui
