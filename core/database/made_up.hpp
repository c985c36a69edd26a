// Small seeded rows for a query that comes with none.
#pragma once

#include "database/rows.hpp"
#include "sql/plan.hpp"

namespace joinlab::database {

/// By source, with the columns that the query names. If it is acyclic, some rows pass the filters
/// and join, and some dangle. If it is cyclic, any two tables agree and the join is empty.
std::vector<Rows> made_up_rows(const sql::Query& query, const sql::Plan& plan);

/// For a column that the query does not name, such as "c2" in the second row of `city`.
Value filler(const sql::Column& column, std::size_t row);

/// The declared type, as far as it decides how SQLite compares values.
std::string type_of(const sql::Column& column);

}  // namespace joinlab::database
