// The formats that are tables. See docs/formats.md. The readers throw ReadError, and with `swapped`
// vertices and hyperedges change places.
#pragma once

#include "joinlab/formats/source.hpp"

namespace joinlab {

/// A row for each vertex of each hyperedge.
bool looks_like_incidence(const std::vector<Row>& rows);
Guess guess_incidence(const Source& source);
Reading read_incidence(const Source& source, bool swapped);

/// A row for each vertex and a column for each hyperedge.
bool looks_like_matrix(const std::vector<Row>& rows);
Guess guess_matrix(const Source& source);
Reading read_matrix(const Source& source, bool swapped);
/// The rows of one with no names, such as "0110", if the text is two or more of the same length.
std::vector<std::string> bare_matrix_rows(const Source& source);
/// Says that the rows were taken as vertices, and offers the other way, or the graph whose
/// adjacency matrix it is.
void tell_orientation(Reading& reading, bool is_symmetric);

/// A row for each hyperedge, with its name first.
Guess guess_named_list(const Source& source);
Reading read_named_list(const Source& source);

/// A row for each edge of a graph, for the format `edges`.
Guess guess_edge_rows(const Source& source);
Reading read_edge_rows(const Source& source);

}  // namespace joinlab
