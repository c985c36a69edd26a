// The one entry for reading a hypergraph, for the page and the library alike.
#pragma once

#include <optional>

#include "joinlab/formats/reading.hpp"

namespace joinlab {

/// Decodes the bytes, and detects the format by content unless it is given. Throws ReadError.
Reading read_hypergraph(std::string_view bytes, std::optional<Format> format = std::nullopt);

std::string_view format_name(Format format);

/// Throws std::invalid_argument with the known names.
Format format_named(std::string_view name);

/// A sentence that names the empty hyperedges and the vertices in no hyperedge, or "".
std::string left_out_notice(const NamedHypergraph& hypergraph);

}  // namespace joinlab
