// Checks on a detected reading, for text that a grammar fits although it may be meant otherwise.
// Each adds a notice that names the likely cause. The table of formats says which apply to which.
#pragma once

#include "joinlab/formats/source.hpp"

namespace joinlab {

/// A wrong reading shows at once, and a large file must not pay for the search.
inline constexpr std::size_t most_checked_names = 2000;

/// Names that may be meant as one, as they differ only in case, or also in punctuation.
void check_case(const Source& source, Reading& reading);
void check_spellings(const Source& source, Reading& reading);
/// A name that may be meant as several. A sentence throws NoFormatFits, although its words are
/// plain.
void check_words(const Source& source, Reading& reading);

/// A first line that may be a title, a header or a count. The header of a format that JoinLab does
/// not read throws ReadError.
void check_first_line(const Source& source, Reading& reading);
/// A list that may be a table with no header.
void check_columns(const Source& source, Reading& reading);
/// Hyperedges that may be a graph's edges or its lists of neighbours.
void check_graph(const Source& source, Reading& reading);
/// Shapes that few people mean. It speaks only if nothing else has.
void check_shape(const Source& source, Reading& reading);

}  // namespace joinlab
