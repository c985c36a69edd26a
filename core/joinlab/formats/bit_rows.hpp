// A matrix of noughts and ones with no names, as people type it and programs print it.
#pragma once

#include <optional>

#include "joinlab/formats/reading.hpp"

namespace joinlab {

/// The rows, if the text is two or more of the same length and holds no other number. Brackets,
/// a name before them and LaTeX's matrix are passed over.
std::optional<std::vector<std::string>> bit_rows(std::string_view text);

/// A row is a vertex, or with `swapped` a hyperedge.
Reading bits_reading(const std::vector<std::string>& rows, bool swapped);

}  // namespace joinlab
