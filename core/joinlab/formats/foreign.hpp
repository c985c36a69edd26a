// Formats that people bring and JoinLab does not read. Each is refused by its name, with a
// ReadError.
#pragma once

#include "joinlab/formats/sample.hpp"

namespace joinlab {

/// Workbooks, archives and other files that are no text.
void refuse_foreign_bytes(std::string_view bytes);
void refuse_foreign_text(const Sample& sample);
/// PaToH and METIS, for lines of numbers that are no hMETIS.
void refuse_foreign_numbers(std::string_view text);

/// Whether it is a header `n m` and the neighbours of each vertex of a graph with m edges.
bool fits_metis(std::string_view text);

}  // namespace joinlab
