// The `edges` format: a graph as people type it, or as programs list it. See docs/graphs.md.
#pragma once

#include "joinlab/formats/sample.hpp"

namespace joinlab {

Guess guess_edges(const Sample& sample);

/// Requires decoded text. Throws ReadError.
Reading read_edges(std::string_view text);

}  // namespace joinlab
