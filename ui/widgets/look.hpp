#pragma once

#include <algorithm>
#include <array>

#include "text/palette.hpp"

namespace joinlab::ui {

/// How the user, the browser and the address want the page shown.
struct Look {
  static constexpr std::array text_scales{0.85F, 1.0F, 1.2F, 1.45F, 1.75F};

  Theme theme = Theme::light;
  /// Into `text_scales`.
  std::size_t text_size = 1;
  bool presents = false;
  bool embedded = false;
  bool reduced_motion = false;
  /// Whether the latest pointer was a finger or a pen.
  bool by_touch = false;

  /// Only the pictures and the sentence are shown.
  bool on_stage() const { return presents || embedded; }
  void shift_text_size(int by) {
    text_size = static_cast<std::size_t>(
        std::clamp(static_cast<int>(text_size) + by, 0, static_cast<int>(text_scales.size()) - 1));
  }
};

}  // namespace joinlab::ui
