// The equalities of columns in a condition's tree.
#pragma once

#include "sql/block.hpp"
#include "sql/syntax/parser.hpp"

namespace joinlab::sql {

/// The two sides of `a = b`, or each pair of `(a, b) = (c, d)`. None for any other node.
std::vector<std::pair<const Node*, const Node*>> equated_by(const Node& node);

using SlotPairs = std::set<std::pair<Slot, Slot>>;

/// The pairs of columns that are equal wherever the condition holds. `slots` go by first word.
SlotPairs implied_equalities(const Node& node, const Tree& tree,
                             const std::map<std::size_t, Slot>& slots);

/// Whether it has `a = b` between two columns, under any AND and OR, with no alias before one.
bool has_unqualified_equality(const Node& node);

}  // namespace joinlab::sql
