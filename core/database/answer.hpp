// The answer to a query. It is SQLite's for the whole query, and that of the semijoins is compared
// with it.
#pragma once

#include <optional>

#include "database/loading.hpp"

namespace joinlab::database {

struct Answer {
  /// With `unchecked`, SQLite was stopped without the semijoins, and the rows are theirs. With
  /// `sqlite_alone`, the semijoins gave none.
  enum class Check { same, different, unchecked, sqlite_alone };

  Rows rows;
  Check check = Check::sqlite_alone;
  /// Sentences on what was translated or left out, and on any difference.
  std::vector<std::string> remarks;
};

/// Runs the whole query, and `on_reduced_tables` if that is given. Throws DatabaseError if neither
/// gives rows.
Answer compared_answer(LoadedDatabase& loaded, const std::optional<std::string>& on_reduced_tables);

/// Requires a query that is `joined`. It may be cyclic, or one that semijoins cannot answer. Throws
/// NoAnswer, or ReadError for the given rows.
Answer answer_to(const sql::Query& query, const GivenRows& given, Gaps gaps, const Limits& limits);

class NoAnswer : public std::runtime_error {
 public:
  explicit NoAnswer(const std::string& cause)
      : std::runtime_error("SQLite cannot answer this query: " + cause + ".") {}
};

/// A sentence for whoever opens the rows as CSV, or nothing.
std::optional<std::string> formula_warning(const Rows& rows);

}  // namespace joinlab::database
