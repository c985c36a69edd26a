// Splits a script into statements, with or without semicolons, and tells what each is for.
#pragma once

#include "sql/syntax/words.hpp"

namespace joinlab::sql {

struct Statement {
  /// A `view` is also a table that a query fills. An `insertion` is INSERT or COPY, a `change`
  /// alters rows in any other way, and a `removal` drops tables or views. Whatever starts with no
  /// known word counts as a `query`, so that the parser says what is wrong with it, unless it is a
  /// `title` on the lines above a statement.
  enum class Kind {
    query,
    table,
    virtual_table,
    alteration,
    view,
    trigger,
    insertion,
    change,
    removal,
    title,
    other
  };

  Kind kind;
  /// Among the words of the script.
  Range words;
  /// The first word of the name of the table or view that it is about, counted from its own first
  /// word. It is 0 if there is none.
  std::size_t name = 0;
};

/// A procedure or a trigger is one statement, with all that its body holds. Throws Fault if that
/// has no end.
std::vector<Statement> statements_of(const Words& words);

}  // namespace joinlab::sql
