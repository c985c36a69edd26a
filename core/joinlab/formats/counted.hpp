// The `pace` and `hmetis` formats: a header with counts, then a line of numbers for each hyperedge.
// See docs/formats.md. All of these require decoded text, and the readers throw ReadError.
#pragma once

#include "joinlab/formats/sample.hpp"

namespace joinlab {

bool looks_like_pace(std::string_view text);
Reading read_pace(std::string_view text);

/// Whether its first line could be a header. Only `read_hmetis` tells if the rest agrees.
bool may_be_hmetis(std::string_view text);
Guess guess_hmetis(const Sample& sample);
Reading read_hmetis(std::string_view text);

}  // namespace joinlab
