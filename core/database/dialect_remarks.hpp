// Where SQLite and the database that a query may be meant for give different answers.
#pragma once

#include "database/database.hpp"
#include "sql/plan.hpp"

namespace joinlab::database {

/// It stands beside every query of another dialect that has a string.
inline constexpr std::string_view remark_on_text =
    "The SQL is translated for SQLite, where = tells capitals from small letters and LIKE does "
    "not.";

/// A sentence for each translation that changes a meaning or, if the query runs as it is written,
/// for each thing that others would take in another sense. `tables` are those that it reads.
std::vector<std::string> dialect_remarks(Database& database, const sql::Query& query,
                                         sql::Target target, const std::set<std::string>& tables);

}  // namespace joinlab::database
