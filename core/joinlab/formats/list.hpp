// The `list` format: a hyperedge on each line, or sets in braces. See docs/formats.md.
#pragma once

#include "joinlab/formats/sample.hpp"

namespace joinlab {

/// Requires decoded text. Throws ReadError.
Reading read_list(std::string_view text);

/// Lines such as `R: a b c`, which `read_list` reads back. Vertices in no hyperedge have no place
/// in the format, so a comment names them.
std::string write_list(const NamedHypergraph& hypergraph);
/// The same, a line at a time.
void write_list(const NamedHypergraph& hypergraph,
                const std::function<void(std::string_view)>& write);

/// Starts the comment in which `write_list` names the vertices in no hyperedge.
inline constexpr std::string_view loose_comment = "# in no hyperedge:";

/// Almost any text can be read so, which is why it is the last resort, and is doubted afterwards.
/// Only what `write_list` writes is certain.
Guess guess_list(const Sample& sample);

}  // namespace joinlab
