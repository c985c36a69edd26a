// The rows of other dialects' INSERT and COPY, as SQLite takes them.
#pragma once

#include "database/database.hpp"
#include "sql/script.hpp"

namespace joinlab::database {

struct Insertion {
  std::string sql;
  /// It has fewer values than the table has columns, and names none.
  bool implies_columns = false;
};

/// SQLite has no DEFAULT among the values, wants a value for each column unless they are named, and
/// has words of its own for a conflict. The rows of a partition go to its table.
Insertion translated_insertion(const sql::Words& words, const sql::Step& step,
                               const sql::Script& script);

/// Runs COPY … FROM stdin in its default format. Throws DatabaseError, also for any other COPY.
void copy_rows(Database& database, const sql::Words& words, const sql::Step& step,
               const sql::Script& script);

}  // namespace joinlab::database
