// An INSERT of any dialect as SQLite runs it, and what is left to do once a table has its rows.
#pragma once

#include "database/database.hpp"
#include "sql/script.hpp"

namespace joinlab::database {

/// SQLite has no DEFAULT among the values, and wants a value for each column unless they are named.
std::string insertion_sql(const sql::Insertion& insertion, const sql::Table& table);

/// Makes 0 and 1 of the texts in a column of booleans. `table` is quoted.
void settle_booleans(Database& database, const std::string& table, const sql::Columns& columns);

/// Fills the columns that are computed from others. One that SQLite cannot compute stays NULL, and
/// throws DatabaseError if the query names it.
void compute_columns(Database& database, const sql::Table& table, const sql::Words& query);

}  // namespace joinlab::database
