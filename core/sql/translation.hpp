// The part of a translation into SQLite's dialect that depends on the schema: the types of columns,
// and which names are those of tables. `written` does the rest.
#pragma once

#include "sql/script.hpp"
#include "sql/syntax/writing.hpp"

namespace joinlab::sql {

/// What SQLite takes as it is written, and gives another meaning than other databases do.
enum class Pitfall { decimal_division, sum_of_texts, foreign_sum, cast_to_date };

/// It takes the place of a `/` that must keep its fraction.
inline constexpr std::string_view exact_division = "* 1.0 /";

struct Translation {
  /// One for each word of the original.
  Words words;
  /// With the offset of the first of its kind.
  std::map<Pitfall, std::size_t> pitfalls;
};

/// For `any_database`, it only leaves out the type of `DATE '…'`, which SQLite does not take, where
/// PostgreSQL means the same without it.
Translation translated(const Words& words, const Script& script, Target target);

/// Both halves of the translation.
std::string sqlite_text(const Words& words, const Script& script);

}  // namespace joinlab::sql
