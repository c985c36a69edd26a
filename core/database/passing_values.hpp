// Values for made-up rows that get past a query's filters.
#pragma once

#include "database/rows.hpp"
#include "sql/plan.hpp"

namespace joinlab::database {

/// One or two for each vertex that a filter names. It tries the filters' own constants and their
/// neighbours, and lets SQLite judge them, so it may find none that pass.
std::map<VertexId, std::vector<Value>> passing_values(const sql::Query& query,
                                                      const sql::Plan& plan);

}  // namespace joinlab::database
