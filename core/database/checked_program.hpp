// The semijoin program for export, tried on the script's own rows first.
#pragma once

#include "sql/program.hpp"

namespace joinlab::database {

struct CheckedProgram {
  std::string text;
  std::vector<std::string> notices;
};

/// `text` is the query's program. Throws sql::Unsound if SQLite runs the script and the query as
/// they are written, and gets other rows from the program.
CheckedProgram checked_program(const sql::Query& query, std::string text);

}  // namespace joinlab::database
