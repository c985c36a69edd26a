// Finds + and − on dates and texts. Other databases count days or put texts together there, and
// SQLite takes 2021-03-04 for the number 2021.
#pragma once

#include <functional>

#include "sql/syntax/column.hpp"

namespace joinlab::sql {

/// Whether the column whose name ends in that word has the trait. False if it is no column.
using ColumnTest = std::function<bool(std::size_t word, bool (ColumnTraits::*trait)() const)>;

/// Whether the word at `sign` is such a + or −. It looks into parentheses, and into functions such
/// as `max` that keep the type of their argument.
bool is_foreign_sum(const Words& words, std::size_t sign, const ColumnTest& is_column);

}  // namespace joinlab::sql
