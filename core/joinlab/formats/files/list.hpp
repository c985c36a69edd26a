// The `list` format: a hyperedge on each line, or sets in braces. See docs/formats.md.
#pragma once

#include <functional>

#include "joinlab/formats/source.hpp"

namespace joinlab {

Guess guess_list(const Source& source);
/// A strict source may hold only plain names, or quoted ones. Throws ReadError.
Reading read_list(const Source& source);

/// Lines such as `R: a b c`, which `read_list` reads back. Vertices in no hyperedge have no place
/// in the format, so a comment names them.
std::string write_list(const NamedHypergraph& hypergraph);
/// The same, a line at a time.
void write_list(const NamedHypergraph& hypergraph,
                const std::function<void(std::string_view)>& write);
/// In quotes, if the list format or a typed notation needs them.
std::string list_name(std::string_view name);

/// Starts the comment in which `write_list` names the vertices in no hyperedge.
inline constexpr std::string_view loose_comment = "# in no hyperedge:";

}  // namespace joinlab
