// Words as SQL text again.
#pragma once

#include "sql/syntax/words.hpp"

namespace joinlab::sql {

/// The page's database is SQLite with no schemas. For it, the dates, casts, bits, ILIKE and +
/// between texts of the other dialects are put into SQLite's words.
enum class Target { any_database, page };

/// With the line breaks that the words had, and without comments.
std::string written(const Words& words, Target target);

}  // namespace joinlab::sql
