// The AGM bound of a join on the rows that its tables have now.
#pragma once

#include "database/database.hpp"
#include "joinlab/widths/agm_bound.hpp"
#include "sql/plan.hpp"

namespace joinlab::database {

/// It all counts distinct rows, in the columns that are vertices or that a star selects.
struct JoinBound {
  /// Of each hyperedge's table. A hyperedge with no table has 1.
  IdMap<EdgeId, double> sizes;
  AgmBound bound;
  /// Of the join. There is none if counting them takes too long.
  std::optional<double> rows;
};

/// The sources must have been copied.
JoinBound join_bound(Database& database, const sql::Query& query, const sql::Plan& plan);

/// The most rows that the table of that bag can have, by the same bound.
double bag_bound(Database& database, const sql::Plan& plan, std::size_t bag);

}  // namespace joinlab::database
