// The `graphml` format, with its nested graphs and its hyperedges.
#pragma once

#include "joinlab/formats/sample.hpp"

namespace joinlab {

Guess guess_graphml(const Sample& sample);

/// Requires decoded text. A vertex is named by its id, or else `by_label`. Throws ReadError.
Reading read_graphml(std::string_view text, bool by_label);

}  // namespace joinlab
