// The statements of other dialects that need no more than other words for SQLite.
#pragma once

#include "sql/script.hpp"

namespace joinlab::database {

/// For a view, a removal, a change, an index or a transaction. With `makes_view`, CREATE TABLE AS
/// becomes a view. The result may be several statements, or one that SQLite does not take.
std::string translated_statement(const sql::Words& words, const sql::Step& step,
                                 const sql::Script& script, bool makes_view);

}  // namespace joinlab::database
