// Writes a hypergraph in a format that `read_hypergraph` reads back.
#pragma once

#include <array>
#include <functional>

#include "joinlab/formats/reading.hpp"

namespace joinlab {

/// Those that have a writer in `format_table`.
inline constexpr std::array writable_formats{Format::list,   Format::hyperbench, Format::pace,
                                             Format::hmetis, Format::td,         Format::incidence,
                                             Format::hif,    Format::json};

/// Hands the text to `write` a line at a time, and returns a sentence on each thing that the format
/// could not hold. Throws std::invalid_argument, before it writes anything, for a format that is
/// not writable, and for `td` unless the hypergraph is α-acyclic.
std::vector<std::string> write_hypergraph(const NamedHypergraph& named, Format format,
                                          const std::function<void(std::string_view)>& write);

}  // namespace joinlab
