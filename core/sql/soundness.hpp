// Whether semijoins on copies of a query's tables compare values as the query does.
#pragma once

#include "sql/query.hpp"

namespace joinlab::sql {

/// Why they may not, in SQLite or in PostgreSQL, as the end of a sentence. Empty if they do, given
/// that a copy has the types and the collations of its table.
std::string comparison_doubt(const Query& query);

/// Whether the columns of each vertex have one type, so that any of them can stand for the others.
bool has_uniform_vertices(const Query& query);

}  // namespace joinlab::sql
