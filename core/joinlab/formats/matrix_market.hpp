// The `matrix-market` format: an entry other than 0 is membership.
#pragma once

#include "joinlab/formats/sample.hpp"

namespace joinlab {

Guess guess_matrix_market(const Sample& sample);

/// Requires decoded text. A row is a vertex, or with `swapped` a hyperedge. Throws ReadError.
Reading read_matrix_market(std::string_view text, bool swapped);

}  // namespace joinlab
