// The formats that are tables: `incidence`, `matrix` and `named-list`. See docs/formats.md. All of
// these require decoded text, and the readers throw ReadError.
#pragma once

#include "joinlab/formats/reading.hpp"
#include "joinlab/formats/rows.hpp"

namespace joinlab {

/// These take `first_rows`.
bool looks_like_incidence(const std::vector<Row>& rows);
bool looks_like_matrix(const std::vector<Row>& rows);
bool looks_like_named_list(const std::vector<Row>& rows);

/// With `swapped`, vertices and hyperedges change places.
Reading read_incidence(std::string_view text, bool swapped);
Reading read_matrix(std::string_view text, bool swapped);
Reading read_named_list(std::string_view text);

}  // namespace joinlab
