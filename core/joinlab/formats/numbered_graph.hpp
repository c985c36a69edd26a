// Graphs on the vertices 1 to n: `gr` of the PACE challenges, with a line "u v" for each edge, and
// `dimacs`, with "e u v".
#pragma once

#include "joinlab/formats/reading.hpp"

namespace joinlab {

/// These require decoded text. The readers throw ReadError.
bool looks_like_gr(std::string_view text);
Reading read_gr(std::string_view text);
bool looks_like_dimacs(std::string_view text);
Reading read_dimacs(std::string_view text);

}  // namespace joinlab
