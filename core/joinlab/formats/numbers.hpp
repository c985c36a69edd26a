// What the formats that number their vertices have in common: `td`, `pace` and `hmetis`.
#pragma once

#include <cstdint>

#include "joinlab/formats/scanner.hpp"

namespace joinlab {

/// Takes a lower-case keyword, in either case, if it is the next word.
bool accept_word(Scanner& in, std::string_view keyword);

/// Skips blank lines, and comments that start with `c` or `#`.
void skip_to_content(Scanner& in);

/// `what` says what was expected.
std::uint32_t take_number(Scanner& in, std::string_view what);

/// A number from 1 to the count that the header gives. `kind` is "vertex", "bag" or "hyperedge".
std::uint32_t take_id(Scanner& in, std::string_view kind, std::uint32_t count);

}  // namespace joinlab
