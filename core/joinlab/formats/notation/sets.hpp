// The `sets` format: sets, tuples, lists and dictionaries, as mathematics, LaTeX, Python, Julia and
// YAML write them.
#pragma once

#include "joinlab/formats/sample.hpp"

namespace joinlab {

Guess guess_sets(const Sample& sample);

/// Requires decoded text. Throws ReadError.
Reading read_sets(std::string_view text);

}  // namespace joinlab
