// The `hyperbench` format: atoms such as `R(a, b)`, also as the body of a rule. See
// docs/formats.md.
#pragma once

#include "joinlab/formats/sample.hpp"

namespace joinlab {

/// Whether decoded text starts with an atom, after any comments.
bool looks_like_hyperbench(std::string_view text);

Guess guess_hyperbench(const Sample& sample);

/// Requires decoded text. Throws ReadError.
Reading read_hyperbench(std::string_view text);

/// The first line of a text whose names must not be taken for letters.
inline constexpr std::string_view hyperbench_mark = "% HyperBench";

}  // namespace joinlab
