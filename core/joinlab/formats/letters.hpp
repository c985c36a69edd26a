// The `letters` format of textbooks: ABC, CDE, EFA. See docs/formats.md.
#pragma once

#include "joinlab/formats/reading.hpp"

namespace joinlab {

enum class Likelihood { no, less, more };

/// Whether decoded text could be this, and if so whether that is likelier than a `list`.
Likelihood likelihood_of_letters(std::string_view text);

/// Requires decoded text. Throws ReadError.
Reading read_letters(std::string_view text);

}  // namespace joinlab
