// The inputs of the benchmark.
#pragma once

#include <string_view>

#include "joinlab/hypergraph/hypergraph.hpp"

namespace joinlab::bench {

/// A shape of `generate`, or one that shapes.cpp lists, with about `size` incidences and shuffled
/// ids. Throws std::invalid_argument for any other.
Hypergraph made(std::string_view shape, std::size_t size);

}  // namespace joinlab::bench
