// How SQLite compares the columns that a query gives, as far as its text tells.
#pragma once

#include "sql/columns.hpp"
#include "sql/syntax/parser.hpp"

namespace joinlab::sql {

/// Of an entry of a select list that is no plain column. `used` are the columns in it.
ColumnTraits traits_of_expression(const Node& expression, const std::vector<ColumnTraits>& used);

/// Of UNION and its like.
Columns columns_of_both(Columns left, const Columns& right);

}  // namespace joinlab::sql
