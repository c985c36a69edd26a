// Exercises to print, and their solutions, as HTML pages.
#pragma once

#include "editor/document.hpp"

namespace joinlab::ui {

enum class Sheet { exercises, solutions };

/// Six random exercises, the same for the same seed. A seventh asks about `own` if that can be
/// drawn as regions.
std::string worksheet(Sheet sheet, std::uint32_t seed, const Document& own);

}  // namespace joinlab::ui
