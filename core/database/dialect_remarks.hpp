// Where SQLite and the database that a query may be meant for give different answers.
#pragma once

#include "database/database.hpp"
#include "sql/plan.hpp"

namespace joinlab::database {

/// It stands beside every query of another dialect that does more than join and count.
inline constexpr std::string_view remark_on_rules =
    "The SQL is translated, and SQLite’s rules hold: = tells capitals apart and LIKE does not, "
    "NULLs sort first, and functions, casts and dates may differ in details.";

/// A sentence for each translation that changes a meaning or, if the query runs as it is written,
/// for each thing that others would take in another sense. `tables` are those that it reads.
std::vector<std::string> dialect_remarks(Database& database, const sql::Query& query,
                                         sql::Target target, const std::set<std::string>& tables);

}  // namespace joinlab::database
