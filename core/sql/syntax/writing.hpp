// Words as SQL text again.
#pragma once

#include "sql/syntax/words.hpp"

namespace joinlab::sql {

/// For `sqlite`, the dates, casts, bits and ILIKE of the other dialects are put into its words.
enum class Target { any_database, sqlite };

/// With the line breaks that the words had, and without comments. An empty `verbatim` word is left
/// out.
std::string written(const Words& words, Target target);

}  // namespace joinlab::sql
