// Other dialects spell booleans, dates and padded texts in many ways. To settle a table is to bring
// those values into the one form in which SQLite compares them rightly.
#pragma once

#include "database/database.hpp"
#include "sql/script.hpp"

namespace joinlab::database {

/// Brings the booleans of a table into SQLite's form, 0 and 1. If it `is_complete`, it does the
/// same for the dates, and takes the spaces off the end of a char(n).
void settle_values(Database& database, const sql::Table& table, const sql::Dialect& dialect,
                   bool is_complete);

/// Settles the tables of a script as it runs. That reads a whole table, so it waits until a
/// statement needs such a value.
class Settling {
 public:
  Settling(Database& database, const sql::Script& script) : database_(database), script_(script) {}

  /// Call these two before and after each statement.
  void settle_for(const sql::Step& step);
  void note_change(const sql::Step& step);
  /// Call this after the script, whose triggers may have filled any table.
  void settle_all();

 private:
  void settle(const std::function<bool(const sql::Table&)>& is_due);

  Database& database_;
  const sql::Script& script_;
  std::set<const sql::Table*> unsettled_;
};

}  // namespace joinlab::database
