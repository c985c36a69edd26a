// Splits a script into statements, with or without semicolons, and tells what each is for.
#pragma once

#include "sql/syntax/words.hpp"

namespace joinlab::sql {

struct Statement {
  /// A `view` is also a table that a query fills. A `change` alters rows or loads them in a way
  /// that is not followed. Whatever starts with no known word counts as a `query`, so that the
  /// parser says what is wrong with it, unless it is a `title` on the lines above a statement.
  enum class Kind { query, table, alteration, view, insertion, change, title, other };

  Kind kind;
  Words words;
  /// Of a table, an alteration or a view: the first word of its name.
  std::size_t name = 0;
};

/// A procedure or a trigger is one statement, with all that its body holds.
std::vector<Statement> statements_of(const Words& words);

}  // namespace joinlab::sql
