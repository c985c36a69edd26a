// The SQL functions that dumps call and SQLite 3.46 lacks, and those that our own statements need.
#pragma once

struct sqlite3;

namespace joinlab::database {

/// - `chr(code)`, `unistr(text)` and `to_date(text, format)`, as other databases have them.
/// - `joinlab_boolean(x)`, `joinlab_date(x, day_first)` and `joinlab_timestamp(x, day_first)` give
///   a text in SQLite's form for that type, and anything else as it is.
/// - `joinlab_literal(text)` gives SQL for a text that survives being saved and read again.
void add_functions(sqlite3* database);

}  // namespace joinlab::database
