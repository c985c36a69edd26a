// Counts the bytes that operator new has handed out and not got back.
#pragma once

#include <cstddef>

namespace joinlab::bench {

std::size_t bytes_in_use();
/// The most that were in use since the last call.
std::size_t take_peak_bytes();

}  // namespace joinlab::bench
