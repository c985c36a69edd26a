// A rule such as `Q(x) :- R(x, y), S(y, 'a'), x < y` as SQL, with its facts as the rows.
#pragma once

#include "sql/query.hpp"

namespace joinlab::sql {

/// It has a source for each atom that is not negated, and gives each answer once. With an empty
/// head, it gives the one row yes or no. `named` is the rule's hypergraph. Throws
/// std::invalid_argument for a rule that is unsafe or recursive, or beyond the limits of a query.
Query rule_query(const Rule& rule, const NamedHypergraph& named);

/// Whether its body is the natural join of its hyperedges, each with a table of its own: it has no
/// constant, comparison or negation, and repeats no relation, and no variable within an atom.
bool is_natural_join(const Rule& rule);

/// The variables of the head that stand in an atom. They ascend.
std::vector<VertexId> head_of(const Rule& rule, const Hypergraph& graph);

}  // namespace joinlab::sql
