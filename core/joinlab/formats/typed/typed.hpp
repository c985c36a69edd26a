// The notations that people type. docs/formats.md has examples. The readers throw ReadError.
#pragma once

#include "joinlab/formats/source.hpp"

namespace joinlab {

/// One grammar reads these two. The result is `hyperbench` if it has atoms such as `R(a, b)`: a
/// schema, a join, or the body of a rule. Otherwise it is `sets`.
Guess guess_hyperbench(const Source& source);
Guess guess_sets(const Source& source);
Reading read_sets(const Source& source);
/// Only programs that were written for release 0.1 call it.
inline Reading read_hyperbench(const Source& source) { return read_sets(source); }
/// The first line of a text whose names are to be taken just as they stand.
inline constexpr std::string_view hyperbench_mark = "% HyperBench";

/// `ABC, CDE`, as textbooks write a schema.
Reading read_letters(const Source& source);
/// For a reading whose hyperedges are one word each, or which is one hyperedge of such words. It
/// takes the words apart if their letters meet, and otherwise offers that.
void prefer_letters(const Source& source, Reading& reading);
bool would_be_letters(const NamedHypergraph& words);

/// A graph: `a-b, b-c`, a table of its edges, or on request its matrix or its lists of neighbours.
Guess guess_edges(const Source& source);
Reading read_edges(const Source& source);
/// The vertices that `a-b`, `123` or `v1v2` strings together, or else the word alone.
std::vector<std::string_view> ends_in(std::string_view word);

/// A tensor is a hyperedge, and its indices are the vertices.
Guess guess_einsum(const Source& source);
Reading read_einsum(const Source& source);

}  // namespace joinlab
