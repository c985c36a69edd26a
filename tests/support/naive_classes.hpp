// Naive tests of the classes, and checkers for their witnesses, written from the definitions.
#pragma once

#include "joinlab/analysis/classes.hpp"

namespace joinlab::test {

/// Exponential: for up to about 10 hyperedges.
bool naive_is_in(const Hypergraph& graph, Class of);

/// Whether the witness shows that the hypergraph is in the class or, if it is an obstruction, that
/// it is not. Only a check of a part with no join path takes exponential time, in the part's size.
bool proves(const Hypergraph& graph, Class of, const Witness& witness);

/// Builds the matrix. It must have each non-zero row and column once.
bool is_doubly_lexical(const Hypergraph& graph, const Part& order);
bool has_gamma_pattern(const Hypergraph& graph, const Part& order);

}  // namespace joinlab::test
