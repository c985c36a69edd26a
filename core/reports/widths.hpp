// The covers and widths of whatever was read, with their witnesses in its own names.
#pragma once

#include <map>

#include "joinlab/widths/budget.hpp"
#include "reports/json.hpp"
#include "sql/read.hpp"

namespace joinlab {

struct WidthReport {
  WidthReport(const sql::Outcome& outcome, Budget budget);

  /// A value that the budget does not settle is null, and the key after it has its bounds.
  Json values;
  /// By key, as JSON text, which takes a tenth of the memory.
  std::map<std::string, std::string> witnesses;
  /// Sentences on what is left open.
  std::vector<std::string> notices;

  /// The values, and then "witnesses".
  std::string json() const;
};

}  // namespace joinlab
