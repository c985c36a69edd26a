// Glyphs at exactly the size at which they are shown, packed into one texture as they are needed.
#pragma once

#include <unordered_map>

#include "text/font.hpp"

namespace joinlab::ui {

class GlyphAtlas {
 public:
  static constexpr int side = 2048;
  /// The first rows are solid, for untextured shapes.
  static constexpr int solid_rows = 4;

  struct Slot {
    int x = 0;
    int y = 0;
    int width = 0;
    int height = 0;
    int left = 0;
    int top = 0;
  };
  struct Rows {
    int first = 0;
    int end = 0;
  };

  GlyphSource fallback;

  GlyphAtlas() { clear(); }

  /// `font.size` is in pixels. An empty slot if the atlas is full.
  Slot find(char32_t character, Font font, int thirds_of_a_pixel);
  bool is_full() const { return full_; }
  void clear();

  /// Two bytes a pixel: white, and the coverage.
  const std::vector<std::uint8_t>& pixels() const { return pixels_; }
  /// Those that changed since the last call.
  Rows take_changed_rows();

 private:
  std::vector<std::uint8_t> pixels_;
  std::unordered_map<std::uint64_t, Slot> slots_;
  int pen_x_ = 0;
  int pen_y_ = 0;
  int shelf_end_ = 0;
  Rows changed_;
  bool full_ = false;
};

}  // namespace joinlab::ui
