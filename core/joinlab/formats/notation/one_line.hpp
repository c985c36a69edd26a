// Several sets on one line and with no brackets, which as a list would be a single hyperedge.
#pragma once

#include "joinlab/formats/notation/tokens.hpp"

namespace joinlab {

/// The parts of `a, b; b, c`, `a b, b c`, `R = a b, S = b c` or `AB ⋈ BC`. None for any other text.
std::vector<Notation::Run> sets_in_one_line(const Notation& notation);

}  // namespace joinlab
