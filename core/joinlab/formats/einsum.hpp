// The `einsum` format: a tensor is a hyperedge, and its indices are the vertices.
#pragma once

#include "joinlab/formats/sample.hpp"

namespace joinlab {

Guess guess_einsum(const Sample& sample);

/// Requires decoded text. Throws ReadError.
Reading read_einsum(std::string_view text);

}  // namespace joinlab
