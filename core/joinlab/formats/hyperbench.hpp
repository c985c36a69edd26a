// The `hyperbench` format: atoms such as `R(a, b)`, also as the body of a rule. See
// docs/formats.md.
#pragma once

#include "joinlab/formats/reading.hpp"

namespace joinlab {

/// Whether decoded text starts with an atom, after any comments.
bool looks_like_hyperbench(std::string_view text);

/// Requires decoded text. Throws ReadError.
Reading read_hyperbench(std::string_view text);

}  // namespace joinlab
