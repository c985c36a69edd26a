// The embedded TrueType files. cmake/subset-fonts.js writes the definitions.
#pragma once

#include <span>

namespace joinlab::ui {

std::span<const unsigned char> regular_font_file();
std::span<const unsigned char> bold_font_file();
std::span<const unsigned char> symbols_font_file();

}  // namespace joinlab::ui
