// Unicode's normalisation form C, so that an accent is the same however it was typed.
#pragma once

#include <string>
#include <string_view>

namespace joinlab {

/// Requires UTF-8. CJK compatibility ideographs stay as they are.
std::string composed(std::string_view text);

/// Whether JoinLab has saved this JSON. Its names are then taken exactly as they were stored.
inline bool is_our_own(std::string_view text) {
  return text.find("\"joinlab\"") != std::string_view::npos;
}

}  // namespace joinlab
