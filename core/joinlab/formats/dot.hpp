// The `dot` format of Graphviz. Of the attributes, only the labels of vertices are read.
#pragma once

#include "joinlab/formats/sample.hpp"

namespace joinlab {

Guess guess_dot(const Sample& sample);

/// Requires decoded text. A vertex is named by its id, or else `by_label`. Throws ReadError.
Reading read_dot(std::string_view text, bool by_label);

}  // namespace joinlab
