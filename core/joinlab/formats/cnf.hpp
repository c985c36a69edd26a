// The `cnf` format of DIMACS: a clause is a hyperedge of its variables, whatever their signs.
#pragma once

#include "joinlab/formats/sample.hpp"

namespace joinlab {

Guess guess_cnf(const Sample& sample);

/// Requires decoded text. Throws ReadError.
Reading read_cnf(std::string_view text);

}  // namespace joinlab
