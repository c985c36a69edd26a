// Puts the tables that a query reads into the database.
#pragma once

#include "database/database.hpp"
#include "sql/plan.hpp"

namespace joinlab::database {

enum class Origin { inserted, given, made_up, computed };

/// The key of a source's rows in `GivenRows`.
std::string table_key(const sql::Source& source);

/// Where each source's rows come from. With no INSERT in the script, a subquery or a view in FROM
/// gets a made-up table too, and the plan is changed to read that. Throws DatabaseError.
std::vector<Origin> load(Database& database, const sql::Query& query, sql::Plan& plan,
                         const GivenRows& given);

/// A column that the query names of that table, under any alias, and the rows lack. Else empty.
std::string lacking_column(const Rows& rows, const sql::Query& query, const std::string& key);

/// The key of the one table whose columns the rows have, or else empty.
std::string table_with_header(const sql::Query& query, const Rows& rows);

}  // namespace joinlab::database
