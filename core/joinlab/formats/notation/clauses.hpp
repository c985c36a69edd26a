// A formula in conjunctive normal form, whose clauses are hyperedges.
#pragma once

#include "joinlab/formats/notation/tokens.hpp"

namespace joinlab {

/// Of a clause such as `(x ∨ ¬y)`. None if the group is anything else.
std::vector<std::string> variables_in(const Notation& notation, Notation::Token group);

/// Whether a clause of several literals stands outside all other brackets.
bool is_formula(const Notation& notation);

}  // namespace joinlab
