// A database file of SQLite, as the script that makes it.
#pragma once

#include "sql/read.hpp"

namespace joinlab::database {

bool is_database_file(std::string_view bytes);

/// Its tables with their rows, and then its indexes, views and triggers. The shadows of virtual
/// tables are left out. Throws ReadError for a damaged file, or if the file or the script is longer
/// than `sql::longest_sql`.
std::string script_of_file(std::string_view bytes);

/// As `sql::read`, but the bytes and the schema may be database files too.
sql::Outcome read_any(std::string_view bytes, sql::Request request = {});

}  // namespace joinlab::database
