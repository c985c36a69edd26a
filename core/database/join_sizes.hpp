// How many rows each step of joining tables one after another gives.
#pragma once

#include <optional>

#include "database/database.hpp"
#include "sql/plan.hpp"

namespace joinlab::database {

/// The size of the join of some sources, the latest of which is `source`.
struct JoinSize {
  std::size_t source;
  /// None if counting them took too long.
  std::optional<double> rows;
};

/// Of the reduced tables as they are now. A condition applies as soon as its tables are there.
/// Parts that nothing links are counted apart, so a huge product costs nothing.
std::vector<JoinSize> join_sizes(Database& database, const sql::Plan& plan,
                                 const std::vector<std::size_t>& order);

}  // namespace joinlab::database
