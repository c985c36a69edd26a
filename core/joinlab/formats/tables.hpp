// The formats that are tables: `incidence`, `matrix` and `named-list`. See docs/formats.md. All of
// these require decoded text, and the readers throw ReadError.
#pragma once

#include "joinlab/formats/sample.hpp"

namespace joinlab {

/// These take `first_rows`.
bool looks_like_incidence(const std::vector<Row>& rows);
bool looks_like_matrix(const std::vector<Row>& rows);
bool looks_like_named_list(const std::vector<Row>& rows);

Guess guess_incidence(const Sample& sample);
Guess guess_matrix(const Sample& sample);
Guess guess_named_list(const Sample& sample);

/// Whether the word could head a column of hyperedges, of vertices, or of an edge's ends.
bool is_heading_word(std::string_view word);
/// Says that the rows were taken as vertices, and offers the other way.
void tell_orientation(Reading& reading);

/// With `swapped`, vertices and hyperedges change places.
Reading read_incidence(std::string_view text, bool swapped);
Reading read_matrix(std::string_view text, bool swapped);
Reading read_named_list(std::string_view text);

}  // namespace joinlab
