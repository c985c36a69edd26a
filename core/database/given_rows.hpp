// Rows that a user gives: which table a CSV file is meant for, and how a saved file keeps them.
#pragma once

#include <optional>

#include "database/rows.hpp"
#include "sql/query.hpp"

namespace joinlab::database {

struct RowsForTable {
  /// Its key in `GivenRows`.
  std::string table;
  Rows rows;
  /// Sentences on the columns that the file and the table do not share.
  std::vector<std::string> notices;
};

/// The table is the one that the file is named after, or else the only one that its header fits.
/// Returns nothing if there is none. Throws ReadError or std::invalid_argument if the file is meant
/// for a table and does not fit, or fits several.
std::optional<RowsForTable> rows_in_file(const sql::Query& query, std::string_view name,
                                         std::string_view bytes);

inline constexpr std::string_view rows_setting = "rows of ";

/// From the settings of a saved file.
GivenRows rows_in_settings(const std::map<std::string, std::string>& settings);

}  // namespace joinlab::database
