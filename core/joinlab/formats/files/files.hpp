// The formats of files that programs write to a specification. docs/formats.md and docs/graphs.md
// describe them. All of these require decoded text, and the readers throw ReadError.
#pragma once

#include "joinlab/formats/source.hpp"

namespace joinlab {

/// The Hypergraph Interchange Format, with what other tools and JoinLab itself keep in it. A fault
/// that does not touch the hypergraph gets a notice.
Guess guess_hif(const Source& source);
Reading read_hif(const Source& source);

/// Plain lists of lists, and the graphs of NetworkX and D3.
Guess guess_json(const Source& source);
Reading read_json(const Source& source);

/// A tree decomposition of the PACE challenges, whose bags are the hyperedges.
bool looks_like_td(std::string_view text);
Reading read_td(std::string_view text);

/// These two have a header with counts, and then a line of numbers for each hyperedge.
bool looks_like_pace(std::string_view text);
Reading read_pace(std::string_view text);
Guess guess_hmetis(const Source& source);
Reading read_hmetis(std::string_view text);

/// A clause of DIMACS is a hyperedge of its variables, whatever their signs.
bool looks_like_cnf(std::string_view text);
Reading read_cnf(std::string_view text);

/// A row is a vertex, or with `swapped` a hyperedge.
bool looks_like_matrix_market(std::string_view text);
Reading read_matrix_market(std::string_view text, bool swapped);

/// Graphs on the vertices 1 to n, with a line "u v" or "e u v" for each edge.
bool looks_like_gr(std::string_view text);
Reading read_gr(std::string_view text);
bool looks_like_dimacs(std::string_view text);
Reading read_dimacs(std::string_view text);

/// In these two, a vertex is named by its id, or else `by_label`.
bool looks_like_dot(std::string_view text);
Reading read_dot(std::string_view text, bool by_label);
bool looks_like_graphml(std::string_view text);
Reading read_graphml(std::string_view text, bool by_label);

/// core/sql reads it.
bool looks_like_sql(std::string_view text);

}  // namespace joinlab
