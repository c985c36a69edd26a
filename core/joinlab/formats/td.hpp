// The `td` format of the PACE challenges: a tree decomposition, whose bags are the hyperedges.
// See docs/formats.md.
#pragma once

#include "joinlab/formats/reading.hpp"

namespace joinlab {

/// Whether decoded text starts with an `s td` or `s htd` line, after any comments.
bool looks_like_td(std::string_view text);

/// Requires decoded text. Throws ReadError.
Reading read_td(std::string_view text);

}  // namespace joinlab
