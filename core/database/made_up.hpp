// Small seeded rows for a query that comes with none.
#pragma once

#include "database/rows.hpp"
#include "sql/plan.hpp"

namespace joinlab::database {

/// By source, with the columns that the query names. If it is acyclic, some rows pass the filters
/// and join, and some dangle. If it is cyclic, any two tables agree and the join is empty.
std::vector<Rows> made_up_rows(const sql::Query& query, const sql::Plan& plan);

/// All of a table's columns, with the rows that were made up for each of its aliases. See
/// `table_key`.
Rows made_up_table(const sql::Query& query, const std::string& key,
                   const std::vector<Rows>& made_up);
/// Those that are defined, and those that the block adds.
sql::Columns columns_of_table(const sql::Query& query, const std::string& key);

/// The block's `vertices`, and a vertex of its own for each column that has a rule's constant.
std::map<sql::Slot, VertexId> vertices_with_constants(const sql::Query& query);

/// For a column that the query does not name, such as "c2" in the second row of `city`.
Value filler(const sql::Column& column, std::size_t row);

}  // namespace joinlab::database
