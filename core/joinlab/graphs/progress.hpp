// How a search that may take long tells how far it is.
#pragma once

#include <cstddef>
#include <functional>

namespace joinlab {

/// It is called often, and it may be empty.
using Progress = std::function<void(std::size_t vertices_done, std::size_t vertex_count)>;

}  // namespace joinlab
