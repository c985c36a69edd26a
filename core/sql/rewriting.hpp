// The parts of a plan that let a program join tables of its own, in place of the query's FROM.
#pragma once

#include "sql/plan.hpp"

namespace joinlab::sql {

/// Fills the fields of the plan from `around_joins` on. `words` are the query's, translated.
void add_rewritings(Plan& plan, const Query& query, const Words& words, Target target,
                    Purpose purpose);

}  // namespace joinlab::sql
