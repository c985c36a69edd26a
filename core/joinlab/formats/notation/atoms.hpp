// Atoms such as `R(a, b)`, joined in any way, alone or as the body of a rule.
#pragma once

#include "joinlab/formats/reading.hpp"

namespace joinlab {

/// Whether some line near the start is an atom, with or without a head or a bullet before it.
bool has_atoms(std::string_view start);

/// Requires decoded text. Throws ReadError.
Reading read_atoms(std::string_view text);

}  // namespace joinlab
