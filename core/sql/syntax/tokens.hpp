// Cuts a text of any dialect into words. The parser knows only PostgreSQL's quotes and comments.
#pragma once

#include "sql/syntax/words.hpp"

namespace joinlab::sql {

/// What the words of a text give away about the database that it was written for.
struct Dialect {
  /// It has a word that SQLite does not know.
  bool is_foreign = false;
  bool is_mysql = false;
  /// It has a PRAGMA, as the dumps of SQLite do. That outweighs the two above.
  bool is_sqlite = false;
  /// A backslash in a string is an escape.
  bool has_backslashes = false;
  /// In a date such as 3/4/2021, the day comes first.
  bool puts_day_first = false;
};

inline constexpr std::size_t most_script_words = 8'000'000;

/// Of the text from `start` on, and adds what they show to `dialect`. Comments and a client's own
/// commands are left out, but a command that reads a file is the statement LOAD. The place of the
/// semicolon after COPY … FROM stdin takes in its rows. Throws Fault for a quote or a comment that
/// is not closed.
Words words_of(std::string_view text, std::size_t start, Dialect& dialect);

/// The words of one statement of a text whose dialect is known.
Words words_at(std::string_view text, Place place, const Dialect& dialect);

}  // namespace joinlab::sql
