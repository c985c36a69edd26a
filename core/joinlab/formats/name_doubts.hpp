// Checks on the names of a detected reading. Each adds a notice that names the likely cause.
#pragma once

#include "joinlab/formats/sample.hpp"

namespace joinlab {

/// A wrong reading shows at once, and a large file must not pay for the search.
inline constexpr std::size_t most_doubted_names = 2000;

/// For a name with a sign of another notation in it, or one that seems to be several.
void doubt_signs(const Sample& sample, Reading& reading);

/// For two names that may be meant as one.
void doubt_spellings(Reading& reading);

}  // namespace joinlab
