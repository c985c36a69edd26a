#include "widgets/glyph_atlas.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace joinlab::ui {

GlyphAtlas::Slot GlyphAtlas::find(char32_t character, Font font, int thirds_of_a_pixel) {
  const auto quarters = static_cast<std::uint64_t>(std::lround(font.size * 4));
  const std::uint64_t key = quarters << 32 | std::uint64_t{character} << 3 |
                            static_cast<std::uint64_t>(thirds_of_a_pixel * 2 + (font.bold ? 1 : 0));
  if (const auto known = slots_.find(key); known != slots_.end()) return known->second;
  if (full_) return {};

  font.size = static_cast<float>(quarters) / 4;
  const GlyphBitmap bitmap =
      !has_glyph(character) && fallback
          ? fallback(character, font)
          : rasterise(character, font, static_cast<float>(thirds_of_a_pixel) / 3);
  if (pen_x_ + bitmap.width > side) {
    pen_x_ = 0;
    pen_y_ = shelf_end_;
  }
  full_ = pen_y_ + bitmap.height >= side;
  if (full_) return {};

  auto source = bitmap.coverage.begin();
  for (int row = pen_y_; row < pen_y_ + bitmap.height; ++row) {
    for (int column = pen_x_; column < pen_x_ + bitmap.width; ++column) {
      pixels_[2 * static_cast<std::size_t>(row * side + column) + 1] = *source++;
    }
  }
  const Slot slot{pen_x_, pen_y_, bitmap.width, bitmap.height, bitmap.left, bitmap.top};
  pen_x_ += bitmap.width + 1;
  shelf_end_ = std::max(shelf_end_, pen_y_ + bitmap.height + 1);
  changed_ = {std::min(changed_.first, pen_y_), std::max(changed_.end, shelf_end_)};
  return slots_[key] = slot;
}

void GlyphAtlas::clear() {
  pixels_.assign(2 * side * side, 255);
  for (std::size_t at = 2 * side * solid_rows + 1; at < pixels_.size(); at += 2) pixels_[at] = 0;
  slots_.clear();
  pen_x_ = 0;
  pen_y_ = shelf_end_ = solid_rows + 1;
  changed_ = {0, side};
  full_ = false;
}

GlyphAtlas::Rows GlyphAtlas::take_changed_rows() { return std::exchange(changed_, {side, 0}); }

}  // namespace joinlab::ui
