// Puts edited or made-up rows in the place of a table's own.
#pragma once

#include "database/loading.hpp"

namespace joinlab::database {

/// The table keeps its types, collations and defaults, and with given rows its computed columns. If
/// there is none, or a view, it gets the columns that the query and the rows name.
void replace_table(Database& database, const sql::Query& query, const std::string& key, Rows rows,
                   Origin origin);

}  // namespace joinlab::database
