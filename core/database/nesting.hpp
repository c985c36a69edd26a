// A limit on how deeply SQLite has to recurse, as it expands views and WITH queries on the stack.
#pragma once

#include "sql/script.hpp"

namespace joinlab::database {

/// Throws DatabaseError if a statement, or a chain of views that read each other, has more than 500
/// SELECTs. It looks at the steps up to `last`.
void check_nesting(const sql::Script& script, std::size_t last);

}  // namespace joinlab::database
