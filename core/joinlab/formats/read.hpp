// The one entry for reading a hypergraph, for the page and the library alike.
#pragma once

#include <optional>

#include "joinlab/formats/reading.hpp"

namespace joinlab {

/// In bytes. Below the first, no count can outgrow its 32 bits.
inline constexpr std::size_t longest_input = 4'000'000'000;
inline constexpr std::size_t longest_name = 10000;

/// Decodes the bytes, and detects the format by content unless it is given. Throws ReadError, or
/// std::invalid_argument if `swapped` does not apply to the format (see `Interpretation`).
Reading read_hypergraph(std::string_view bytes, std::optional<Format> format = std::nullopt,
                        bool swapped = false);

class Source;
/// The same, but SQL gives an empty reading of that format, for a caller that has its parser.
Reading read_source(const Source& source, std::optional<Format> format, bool swapped);

/// See `Source::text`.
std::string text_to_read(std::string_view bytes, std::optional<Format> format,
                         std::vector<std::string>& notices);

std::string_view format_name(Format format);

/// Throws std::invalid_argument with the known names.
Format format_named(std::string_view name);

/// Such as "a rule: 3 atoms, 3 variables".
std::string description_of(const Reading& reading);

/// A sentence that names the empty hyperedges and the vertices in no hyperedge, or "".
std::string left_out_notice(const NamedHypergraph& hypergraph);

}  // namespace joinlab
