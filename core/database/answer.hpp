// The answer to a query. It is SQLite's for the whole query, and that of the semijoins is compared
// with it.
#pragma once

#include <optional>

#include "database/loading.hpp"
#include "sql/program.hpp"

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

/// Gives the rows by way of the semijoins, if it can with that share of the budget for a statement.
using OwnAnswer = std::function<std::optional<Rows>(double share)>;

/// Runs the whole query, and `own` if that is given. Throws DatabaseError if neither gives rows.
Answer compared_answer(LoadedDatabase& loaded, const OwnAnswer& own);

/// Runs these statements, and gives the rows of the last unless SQLite fails at one.
std::optional<Rows> rows_of_program(Database& database, const std::vector<sql::Command>& program,
                                    double share);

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
