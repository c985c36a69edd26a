// The tables that a program computes beside its copies of the sources: one for each bag of a cyclic
// query, and the joins of a query that projects early.
#pragma once

#include "sql/program.hpp"

namespace joinlab::sql {

/// Adds a relation for each bag of a generalized hypertree decomposition that no source holds, and
/// returns a join tree of all relations. It has the given source as its root, or else a bag.
///
/// A bag has only columns that tables share, and each of its rows once. So a row of the join agrees
/// with exactly one row of each bag, and NULLs and duplicates stay in the sources, as they are.
SourceTree add_bags(Plan& plan, std::size_t root = SIZE_MAX);

/// Joins the bag's cover, and keeps the rows that agree with each other source.
std::string bag_sql(const Plan& plan, std::size_t bag);

/// For each i, the statement that joins the first i + 1 relations of the tree, and the vertices
/// that it keeps. Requires a projection, and relations that the semijoins have reduced.
struct ProjectedJoin {
  std::string sql;
  std::vector<VertexId> kept;
};
std::vector<ProjectedJoin> projected_joins(const Plan& plan, const SourceTree& tree);

}  // namespace joinlab::sql
